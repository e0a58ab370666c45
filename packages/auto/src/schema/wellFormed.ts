import { isDictionary, type Keywords, misuse } from './json';

type Expectation = [keywords: string, wanted: string, isMet: (value: unknown) => boolean];

const isSchema = (value: unknown) => typeof value === 'boolean' || isDictionary(value);

const EXPECTATIONS: Expectation[] = [
  ['title description format pattern $ref', 'a string', (value) => typeof value === 'string'],
  [
    'minLength maxLength minItems maxItems minimum maximum multipleOf',
    'a number',
    (value) => typeof value === 'number',
  ],
  ['exclusiveMinimum exclusiveMaximum', 'a number', (value) => /^(number|boolean)$/.test(typeof value)],
  ['enum', 'a list', Array.isArray],
  ['allOf anyOf oneOf', 'a list of schemas', (value) => Array.isArray(value) && value.every(isSchema)],
  [
    'properties',
    'an object of schemas',
    (value) => isDictionary(value) && Object.values(value).every((one) => one === undefined || isSchema(one)),
  ],
  [
    'dependentRequired',
    'an object of lists',
    (value) => isDictionary(value) && Object.values(value).every(Array.isArray),
  ],
];

/** Refuses a keyword whose value cannot be read. Serializers write `null` for one that is not set. */
export function assertWellFormed(schema: Keywords): void {
  for (const [keywords, wanted, isMet] of EXPECTATIONS) {
    for (const keyword of keywords.split(' ')) {
      const value = schema[keyword as keyof Keywords];
      if (value == null || isMet(value)) continue;
      const shown = String(JSON.stringify(value)).slice(0, 80);
      throw misuse(`AutoForm's schema has "${keyword}": ${shown}. Make that ${wanted}.`);
    }
  }
}
