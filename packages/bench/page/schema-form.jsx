// A form drawn from a JSON Schema of 2,000 properties, by AutoForm and by react-jsonschema-form.
import { settle } from './clock.js';
import { createRoot } from 'react-dom/client';

const SIZE = 2000;
const GROUP_SIZE = 20;

/** Each kind of property with a valid value. */
const KINDS = [
  [{ type: 'string', maxLength: 40, pattern: '^[a-z]*$' }, 'text'],
  [{ type: 'integer', minimum: 0 }, 7],
  [{ type: 'boolean' }, true],
  [{ type: 'string', enum: ['low', 'medium', 'high'] }, 'low'],
];

const keyed = (count, prefix, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [prefix + index, make(index)]));

const objectOf = (count) => ({
  type: 'object',
  properties: keyed(count, 'f', (index) => ({ ...KINDS[index % KINDS.length][0] })),
});

const valuesOf = (count) => keyed(count, 'f', (index) => KINDS[index % KINDS.length][1]);

const grouped = () => ({
  type: 'object',
  required: ['g0'],
  properties: keyed(SIZE / GROUP_SIZE, 'g', () => objectOf(GROUP_SIZE)),
});

const CASES = {
  sparse: () => [grouped(), { g0: valuesOf(GROUP_SIZE) }],
  full: () => [grouped(), keyed(SIZE / GROUP_SIZE, 'g', () => valuesOf(GROUP_SIZE))],
  flat: () => [objectOf(SIZE), valuesOf(SIZE)],
};

const setText = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

/** `draw` gives the form for a schema, a value and a function that is to hear of each change's data. */
export function drive(draw) {
  let container, data;
  window.bench = {
    async open(id) {
      const [schema, value] = CASES[id]();
      container = document.body.appendChild(document.createElement('div'));
      // Only script time is taken, so the run need not wait for layout.
      container.hidden = true;
      const root = createRoot(container);
      const spans = await settle(() => root.render(draw(schema, value, (next) => (data = next))));
      return { spans, inputs: container.querySelectorAll('input, select').length };
    },
    async type() {
      const input = container.querySelector('input');
      const text = `${input.value}a`;
      const spans = await settle(() => {
        setText.call(input, text);
        input.dispatchEvent(new Event('input', { bubbles: true }));
      });
      if ((data?.g0 ?? data)?.f0 !== text) throw new Error('The keystroke did not reach the data');
      return spans;
    },
  };
}
