import { AutoForm } from 'formgrove/auto';

const text = { type: 'string' };

const schema = {
  type: 'object',
  properties: {
    env: { type: 'object', additionalProperties: { ...text, pattern: '^[a-z]+$' } },
    hosts: { anyOf: [text, { type: 'array', items: text }] },
    origin: { type: 'array', prefixItems: [{ type: 'number' }, { type: 'number' }], items: false },
    cache: { type: ['boolean', 'null'] },
    extra: {},
  },
};

const value = { env: { MODE: 'dev' }, hosts: ['a', 'b', 'c'], origin: [1, 2], cache: null, extra: { a: 1 } };

export default function Page({ log }) {
  return <AutoForm schema={schema} value={value} onSubmit={(data) => log(data)} />;
}
