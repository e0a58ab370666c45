import { expect, test as base } from '../harness';

const PHONE = { mask: '(999) 999-9999' };

/** Opens the page with one field. Texts are written with `|` for the caret, or two for a selection. */
const test = base.extend<{ start(props: object, options?: object): Promise<any> }>({
  start: ({ page, open }, provide) =>
    provide(async (props, options) => {
      const app = await open('text-field', { props, ...options });
      const input = page.getByLabel('Field');
      const cdp = await page.context().newCDPSession(page);
      const read = () =>
        input.evaluate(({ value, selectionEnd }: HTMLInputElement) =>
          `${value.slice(0, selectionEnd!)}|${value.slice(selectionEnd!)}`.replaceAll('\u00a0', ' '),
        );
      return {
        app,
        input,
        shows: async (text: string) => expect(await read()).toBe(text),
        async place(marked: string) {
          const [before, selected, after] = marked.split('|');
          expect((await input.inputValue()).replaceAll('\u00a0', ' ')).toBe(marked.replaceAll('|', ''));
          await input.focus();
          const range = [before!.length, before!.length + (after === undefined ? 0 : selected!.length)];
          await input.evaluate(
            (element: HTMLInputElement, [from, to]) => element.setSelectionRange(from!, to!),
            range,
          );
        },
        async copy(text: string) {
          await page.getByLabel('Elsewhere').fill(text);
          await page.keyboard.press('ControlOrMeta+a');
          await page.keyboard.press('ControlOrMeta+c');
        },
        compose: (text: string) =>
          cdp.send('Input.imeSetComposition', {
            text,
            selectionStart: text.length,
            selectionEnd: text.length,
          }),
        commit: (text: string) => cdp.send('Input.insertText', { text }),
        async submits(data: unknown) {
          await page.getByText('Save').click();
          await expect.poll(async () => (await app.logged()).at(-1)).toEqual(data);
        },
      };
    }),
});

type Step = [before: string, action: string, after: string];

/** An action is a key in braces, `paste:` and a text, or a text to type. */
const EDITS: [string, object, Step[]][] = [
  [
    'a phone number',
    PHONE,
    [
      ['|', '5551', '(555) 1|'],
      ['|', '(555) 123-4567', '(555) 123-4567|'],
      ['(555) 1|34-567', '2', '(555) 12|3-4567'],
      ['(555|) 234-567', '1', '(555) 1|23-4567'],
      ['(555) 12|3-4567', '{Backspace}', '(555) 1|34-567'],
      ['(555) 123-|4567', '{Backspace}', '(555) 12|4-567'],
      ['(555) |123-4567', '{Backspace}', '(55|1) 234-567'],
      ['(555|) 123-4567', '{Delete}', '(555) |234-567'],
      ['(555) 1|', '{Backspace}', '(555|'],
      ['(5|', '{Backspace}', '|'],
      ['(|555) 1', '{Backspace}', '|(555) 1'],
      ['(555) |123|-4567', '987', '(555) 987|-4567'],
      ['(5|55) 12|3-4567', '0', '(50|3) 456-7'],
      ['|(555) 123-4567|', '9', '(9|'],
      ['(555) 1|23', 'x', '(555) 1|23'],
      ['(555) 1|23-4567', '9', '(555) 1|23-4567'],
      ['(555) |123-|4567', '{ControlOrMeta+x}', '(555) |456-7'],
      ['|', 'paste:5551234567', '(555) 123-4567|'],
      ['|', 'paste: 555.123.4567 ', '(555) 123-4567|'],
      ['|(555) 123-4567|', 'paste:(212) 000-1111', '(212) 000-1111|'],
      ['(555) |456-7', 'paste:1-2-3', '(555) 123|-4567'],
      ['|', 'paste:+1 555 123 4567', '+1 555 123 4567|'],
      ['+1| 555 123 4567', '{Backspace}', '(|555) 123-4567'],
    ],
  ],
  [
    'a plate',
    { mask: 'AA-99', transform: 'uppercase' },
    [
      ['A|B|-12', '{Backspace}', 'A|-12'],
      ['A|B|-12', 'c', 'AC|-12'],
    ],
  ],
  [
    'a date',
    { mask: '99/99/9999', format: 'date', locale: 'en-GB' },
    [
      ['|', '03042024', '03/04/2024|'],
      ['03/|04|/2024', '12', '03/12|/2024'],
      ['|', 'paste:3/4/2024', '03/04/2024|'],
      ['|03/04/2024|', 'paste:2011-12-10', '10/12/2011|'],
    ],
  ],
  [
    'upper case',
    { transform: 'uppercase' },
    [
      ['HE|LO', 'l', 'HEL|LO'],
      ['STRA|E', 'ß', 'STRASS|E'],
      ['A|BC|D', 'paste:xyz', 'AXYZ|D'],
      ['A😀|B', '{Backspace}', 'A|B'],
    ],
  ],
  [
    'an e-mail address',
    { transform: 'lowercase', type: 'email' },
    [['a|@example.com', 'DA', 'ada|@example.com']],
  ],
  ['a text area', { transform: 'titlecase', isArea: true }, [['Ada|king', ' ', 'Ada |King']]],
  ['a slug', { transform: 'slug' }, [['one|-three', ' Two', 'one-two|-three']]],
  ['removed digits', { transform: 'noDigits' }, [['ab|cd', '1x2', 'abx|cd']]],
  [
    'dollars',
    { currency: 'USD' },
    [
      ['|', '-', '-|'],
      ['|', '-2.0', '-$2.0|'],
      ['|', '1234567', '$1,234,567|'],
      ['$1,2|34.50', '9', '$12,9|34.50'],
      ['$1,|234.50', '{Backspace}', '$|234.50'],
      ['$12|,345.50', '{Delete}', '$1,2|45.50'],
      ['$1,234|.50', '.', '$1,234.|50'],
      ['|$1,234.50', '-', '-$|1,234.50'],
      ['|$1,234.50', '9', '$9|1,234.50'],
      ['$|1|,000,000.00', '2', '$2|,000,000.00'],
      ['|$1,234.50|', 'paste:$1,5', '$1,5|'],
      ['|$1,234.50|', 'paste:9876.5', '$9,876.5|'],
      ['|$1,234.50|', '{Backspace}', '|'],
    ],
  ],
  [
    'euros',
    { currency: 'EUR', locale: 'de-DE' },
    [
      ['|', '1234,5', '1.234,5| €'],
      ['1.234,50 €|', '{Backspace}', '1.234,5| €'],
      ['|', 'paste:1.234,56 €', '1.234,56| €'],
      ['|', '1.5', '1.5| €'],
    ],
  ],
];

for (const [title, props, steps] of EDITS) {
  test(`the caret stays where it is expected in ${title}`, async ({ page, start }) => {
    const field = await start(props);
    for (const [before, action, after] of steps) {
      await test.step(`${before} ${action}`, async () => {
        const pasted = /^paste:(.*)/.exec(action)?.[1];
        await field.input.fill('');
        await field.input.fill(before.replaceAll('|', ''));
        if (pasted) await field.copy(pasted);
        await field.place(before);
        if (pasted) await page.keyboard.press('ControlOrMeta+v');
        else if (action.startsWith('{')) await page.keyboard.press(action.slice(1, -1));
        else await page.keyboard.type(action);
        await field.shows(after);
      });
    }
  });
}

for (const [props, saved, shown, set, setShown, data] of [
  [{ ...PHONE, unmask: true }, '5551234567', '(555) 123-4567', '2120001111', '(212) 000-1111', '2120001111'],
  [{ currency: 'EUR', locale: 'de-DE' }, 1234.5, '1.234,50\u00a0€', 0.5, '0,50\u00a0€', 0.5],
  [{ transform: 'uppercase' }, 'abc', 'ABC', 'xyz', 'XYZ', 'XYZ'],
] as const) {
  test(`a pristine value, setValue and reset show as ${shown} does`, async ({ page, start }) => {
    const field = await start({ ...props, saved, set }, { ssr: true });
    await expect(field.input).toHaveValue(shown);
    await field.app.hydrate();
    await page.getByText('Set', { exact: true }).click();
    await expect(field.input).toHaveValue(setShown);
    await field.submits(data);
    await page.getByText('Reset').click();
    await expect(field.input).toHaveValue(shown);
  });
}

test('text typed before hydration is masked and adopted', async ({ page, start }) => {
  const field = await start(PHONE, { ssr: true });
  await field.input.pressSequentially('555123');
  await field.app.hydrate();
  await page.keyboard.type('4567');
  await field.shows('(555) 123-4567|');
  await field.submits('(555) 123-4567');
});

test('an amount takes its finished form when it is left, and one with two readings is not submitted', async ({
  page,
  start,
}) => {
  const field = await start({ currency: 'USD' });
  await field.input.pressSequentially('1,5');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Check the separators');
  expect(await field.app.logged()).toEqual([]);
  await field.place('$1|,|5');
  await page.keyboard.type('.');
  await field.submits(1.5);
  await expect(field.input).toHaveValue('$1.50');
});

test('"2.0" and "-" can be typed on the way to a plain number', async ({ start }) => {
  const field = await start({ format: 'number' });
  let typed = '';
  for (const key of '-2.05') {
    await field.input.press(key);
    await field.shows(`${(typed += key)}|`);
  }
  await field.submits(-2.05);
});

test('undo and redo go by runs of typing, and never back to a value that was replaced', async ({
  page,
  start,
}) => {
  const field = await start({ ...PHONE, saved: '555', set: '212' });
  const press = async (keys: string, text: string) => {
    await page.keyboard.press(`ControlOrMeta+${keys}`);
    await field.shows(text);
  };
  await field.place('(555|');
  await page.keyboard.type('1234567');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  await press('z', '(555) 123-4567|');
  await press('z', '(555|');
  await press('z', '(555|');
  await press('Shift+z', '(555) 123-4567|');
  await field.submits('(555) 123-4567');
  await page.getByText('Set', { exact: true }).click();
  await field.place('(212|');
  await press('z', '(212|');
});

test('undo brings back an amount that was typed before the field was left', async ({ page, start }) => {
  const field = await start({ currency: 'USD', saved: 5 });
  await field.place('$5|.00');
  await page.keyboard.type('000');
  await field.submits(5000);
  await field.input.press('ControlOrMeta+z');
  await field.shows('$5|.00');
  await field.submits(5);
});

for (const [props, before, candidates, after, data] of [
  [{ transform: 'uppercase', saved: 'AZ' }, 'A|Z', ['k', 'ka', 'かn', 'かn'], 'AかN|Z', 'AかNZ'],
  [{ transform: 'uppercase', saved: 'AZ' }, 'A|Z', ['n', 'ni', '你'], 'A你|Z', 'A你Z'],
  [
    { ...PHONE, saved: '5554567' },
    '(555) |456-7',
    ['１', '１２', '１２３', '１２３'],
    '(555) 123|-4567',
    '(555) 123-4567',
  ],
  [{ currency: 'JPY', locale: 'ja-JP' }, '|', ['１', '１２００', '１２００'], '￥1,200|', 1200],
  [{ currency: 'USD', saved: 5 }, '$5|.00', ['0', '00', '00'], '$500|.00', 500],
] as const) {
  test(`nothing is rewritten while an IME composes ${after}`, async ({ start }) => {
    const field = await start(props);
    await field.place(before);
    for (const text of candidates.slice(0, -1)) {
      await field.compose(text);
      await field.shows(before.replace('|', `${text}|`));
    }
    await field.commit(candidates.at(-1));
    await field.shows(after);
    await field.submits(data);
  });
}

test('a composition that is called off changes nothing', async ({ start }) => {
  const field = await start({ ...PHONE, saved: '5551234567' });
  await field.place('(555) |123-4567');
  await field.compose('か');
  await field.compose('');
  await field.shows('(555) |123-4567');
  await field.submits('(555) 123-4567');
});

test('a composition that is ended by leaving the field is laid out', async ({ start }) => {
  const field = await start({ currency: 'USD' });
  await field.place('|');
  await field.compose('１２００');
  await field.submits(1200);
  await expect(field.input).toHaveValue('$1,200.00');
});
