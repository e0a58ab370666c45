/** A supplier's account: 40 fields with nested lists, a tagged union, defaults and a recursive `$ref`. */
export const account = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  type: 'object',
  required: ['name', 'email', 'billing', 'payment', 'terms'],
  $defs: {
    address: {
      type: 'object',
      required: ['street', 'city', 'country'],
      properties: {
        street: { type: 'string', minLength: 1 },
        city: { type: 'string' },
        postalCode: { type: 'string', pattern: '^[0-9]{4,5}$' },
        country: { enum: ['NO', 'DE', 'US'] },
      },
    },
    unit: {
      type: 'object',
      title: 'Unit',
      required: ['name'],
      properties: {
        name: { type: 'string' },
        headcount: { type: 'integer', minimum: 0 },
        units: { type: 'array', items: { $ref: '#/$defs/unit' } },
      },
    },
  },
  properties: {
    name: { type: 'string', title: 'Company name', minLength: 2, description: 'As in the register.' },
    email: { type: 'string', format: 'email' },
    website: { type: 'string', format: 'uri' },
    reference: { type: 'string', format: 'uuid', readOnly: true },
    founded: { type: 'string', format: 'date' },
    reviewedAt: { type: 'string', format: 'date-time' },
    opensAt: { type: 'string', format: 'time' },
    notes: { type: 'string', maxLength: 500 },
    nickname: { type: ['string', 'null'] },
    creditLimit: { type: 'number', minimum: 0, multipleOf: 0.01, default: 1000 },
    rating: { type: ['integer', 'null'], minimum: 1, maximum: 5 },
    tier: {
      default: 1,
      oneOf: [
        { const: 1, title: 'Standard' },
        { const: 2, title: 'Preferred' },
      ],
    },
    language: { enum: ['en', 'de', 'nb'] },
    active: { type: 'boolean', default: true },
    newsletter: { type: 'boolean', description: 'Once a month.' },
    terms: { const: true, title: 'I accept the terms' },
    channels: { type: 'array', uniqueItems: true, items: { enum: ['mail', 'phone', 'post'] } },
    tags: { type: 'array', maxItems: 3, items: { type: 'string', title: 'Tag' } },
    billing: { $ref: '#/$defs/address', title: 'Billing address' },
    shipping: { $ref: '#/$defs/address', title: 'Shipping address', description: 'If it differs.' },
    contacts: {
      type: 'array',
      items: {
        type: 'object',
        title: 'Contact',
        required: ['name'],
        properties: {
          name: { type: 'string' },
          primary: { type: 'boolean' },
          phones: {
            type: 'array',
            items: {
              type: 'object',
              title: 'Phone',
              required: ['number'],
              properties: { kind: { enum: ['work', 'mobile'] }, number: { type: 'string' } },
            },
          },
        },
      },
    },
    payment: {
      oneOf: [
        {
          type: 'object',
          title: 'Card',
          required: ['method', 'cardNumber'],
          properties: {
            method: { const: 'card' },
            holder: { type: 'string' },
            cardNumber: { type: 'string' },
          },
        },
        {
          type: 'object',
          title: 'Bank transfer',
          required: ['method', 'iban'],
          properties: {
            method: { const: 'bank' },
            holder: { type: 'string' },
            iban: { type: 'string', title: 'IBAN' },
            days: { type: 'integer', default: 30 },
          },
        },
      ],
    },
    organisation: { $ref: '#/$defs/unit', title: 'Organisation' },
  },
};

export const savedAccount = {
  id: 17,
  name: 'Fjord AS',
  email: 'post@example.com',
  reference: '123e4567-e89b-12d3-a456-426614174000',
  founded: '1999-02-28',
  reviewedAt: '2024-03-10T08:30:15.250+05:30',
  opensAt: '08:00:00Z',
  notes: 'Two\nlines ',
  nickname: '',
  creditLimit: 19.99,
  rating: null,
  tier: 2,
  active: false,
  terms: true,
  channels: ['post', 'mail'],
  tags: [],
  billing: { street: 'Kaia 1', city: '', country: 'NO', geo: { lat: 60, note: null } },
  contacts: [
    {
      id: 1,
      name: 'Ada',
      phones: [
        { id: 5, number: '1' },
        { kind: 'work', number: '2' },
      ],
    },
    { name: 'Bo', primary: false, phones: [] },
  ],
  payment: { method: 'card', holder: 'Ada', cardNumber: '4111' },
  organisation: { name: 'Board', units: [{ name: 'Sales', headcount: 0, units: [{ name: 'North' }] }] },
};
