import { expect, test } from '../harness';
import type { Tab } from '../harness/Tab';

type Case = [attributes: Record<string, unknown>, ...values: string[]];

const ALIKE: Case[] = [
  [{ required: true }, '', 'a', '0'],
  [{ required: true, disabled: true }, ''],
  [{ required: true, type: 'date' }, '', '2024-02-29'],
  [{ type: 'email' }, '', 'a@b', ' a@b.c ', 'a', 'a@', '@b', 'a b@c', 'a@b..c', 'a@-b', 'a@b,c@d', 'a.@b'],
  [{ type: 'email', multiple: true }, 'a@b, c@d', 'a@b,', 'a@b;c@d', 'a@b c@d'],
  [{ type: 'email', multiple: true, pattern: '.+@b' }, 'a@b,c@b', 'a@b,c@d'],
  [
    { type: 'url' },
    '',
    'https://a.example',
    ' https://a.example ',
    'mailto:a',
    'a.example',
    '//a',
    'https://',
  ],
  [{ pattern: '[a-c]+' }, '', 'abc', 'abcd', 'xabc', 'ABC'],
  [{ pattern: 'a|b' }, 'a', 'ab'],
  [{ pattern: '\\p{L}+' }, 'Åsa', 'a1'],
  [{ pattern: '[\\p{L}--[a-z]]' }, 'A', 'a'],
  [{ pattern: '.' }, '😀', 'ab'],
  [{ type: 'number', min: 1, max: 5, step: 'any' }, '', '1', '5', '0.99', '5.01', '1e0', '-0'],
  [{ type: 'number', min: 'low', max: 'high' }, '-3'],
  [{ type: 'number', min: 5, max: 1 }, '3', '0', '6'],
  [{ type: 'number', step: 0.1 }, '0.3', '0.35', '-1.1', '1000000.1'],
  [{ type: 'number', step: 2, min: 1 }, '3', '4'],
  [{ type: 'number', step: 'ANY' }, '0.123'],
  [{ type: 'date', min: '2024-01-10', max: '2024-02-01' }, '2024-01-09', '2024-01-10', '2024-02-02'],
  [{ type: 'date', min: '2024-02-30' }, '2020-01-01'],
  [{ type: 'date', step: 7 }, '1970-01-08', '1970-01-09'],
  [{ type: 'date', step: 2, min: '2024-02-28' }, '2024-02-29', '2024-03-01'],
  [{ type: 'time', min: '09:00', max: '17:00' }, '08:59', '09:00', '17:00', '17:01'],
  [{ type: 'time', min: '22:00', max: '06:00' }, '23:00', '05:00', '12:00'],
  [{ type: 'time', step: 900 }, '10:15', '10:20'],
  [{ type: 'time', step: 0.5 }, '10:15:00.5', '10:15:00.25'],
  [{ type: 'datetime-local', max: '2024-01-01T12:00' }, '2024-01-01T12:00', '2024-01-01T12:01'],
  [{ type: 'datetime-local', step: 3600 }, '2024-01-01T12:00', '2024-01-01T12:30'],
  [{ type: 'range', min: 0, max: 10, step: 3 }, '9', '4', '50'],
];

/** The other engines draw these as plain text, and check nothing. */
const ALIKE_IN_CHROMIUM: Case[] = [
  [{ type: 'month', min: '2024-03', max: '2025-01' }, '2024-02', '2024-10', '2025-02', '10000-01'],
  [{ type: 'month', step: 3 }, '1970-04', '1970-05'],
  [{ type: 'week', min: '2020-W53' }, '2020-W52', '2021-W01'],
  [{ type: 'week', step: 2 }, '1970-W03', '1970-W02'],
];

/** Each of these stands in docs/html.md, with its reason. */
const REFUSED_BY_THE_KIT_ALONE: Case[] = [
  [{ required: true }, '  '],
  [{ required: true, readOnly: true }, ''],
  [{ maxLength: 2, defaultValue: 'abc' }, 'abc'],
  [{ type: 'number', pattern: '\\d' }, '12'],
  [{ min: 3 }, '2'],
  [{ pattern: '(' }, 'a'],
  [{ type: 'number' }, '9007199254740993'],
];

const REFUSED_BY_THE_BROWSER_ALONE: Case[] = [
  [{ type: 'number' }, '1.5'],
  [{ type: 'time' }, '10:15:30'],
];

/** Enters each value into a plain input and into the kit's, and gives both verdicts. */
async function judge(open: (name: string, options: { props: object }) => Promise<Tab>, cases: Case[]) {
  const entries = cases.flatMap(([attributes, ...values]) => values.map((value) => ({ attributes, value })));
  const tab = await open('constraints', { props: { inputs: entries.map(({ attributes }) => attributes) } });
  const verdicts = await tab.run(
    (values: string[]) =>
      values.map((value, id) => {
        for (const input of document.querySelectorAll(`#plain-${id}, #kit-${id}`)) {
          Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!.call(input, value);
          if (input.id.startsWith('kit')) input.dispatchEvent(new Event('input', { bubbles: true }));
        }
        return Reflect.get(globalThis, 'verdicts').get(id)() as { plain: boolean; kit: boolean };
      }),
    entries.map(({ value }) => value),
  );
  return entries.map((entry, id) => ({ ...entry, ...verdicts[id]! }));
}

test('the kit gives the verdict of a plain form', async ({ open, engine }) => {
  const results = await judge(open, engine.name === 'chromium' ? [...ALIKE, ...ALIKE_IN_CHROMIUM] : ALIKE);
  expect(results.filter(({ plain, kit }) => plain !== kit)).toEqual([]);
  expect(new Set(results.map(({ kit }) => kit)).size).toBe(2);
});

test('the kit is stricter where the manual says so', async ({ open }) => {
  const results = await judge(open, REFUSED_BY_THE_KIT_ALONE);
  expect(results.filter(({ plain, kit }) => !plain || kit)).toEqual([]);
});

test('with no step, any value passes', async ({ open }) => {
  const results = await judge(open, REFUSED_BY_THE_BROWSER_ALONE);
  expect(results.filter(({ plain, kit }) => plain || !kit)).toEqual([]);
});
