import { createHistory, keepDraft } from 'formgrove/editor';
import { build, buildList, codesOf } from './setup';

const NUMBER = { format: 'number' };

describe('a row that comes back', () => {
  const listOf = (options) => buildList([{ n: 1.234 }], { n: { ...NUMBER, maximum: 1 } }, options);

  test.each(['reset', 'undo'])('by %s shows its text in the locale that came while it was away', (way) => {
    const { form, list, draw, update } = listOf({ locale: 'en-US' });
    const history = createHistory(form);
    expect(form.getValue()).toEqual({ rows: [{ n: '1.234' }] });
    list.push({ n: 2.5 });
    draw();
    expect(form.getValue()).toEqual({ rows: [{ n: '1.234' }, { n: '2.5' }] });
    list.replace([]);
    draw();
    update({ locale: 'de-DE' });
    if (way === 'reset') form.reset();
    else history.undo();
    draw();
    expect(form.getValue()).toEqual({ rows: [{ n: '1,234' }, ...(way === 'undo' ? [{ n: '2,5' }] : [])] });
  });

  test('is validated if the form was enabled while it was away', () => {
    const { form, list, draw, update } = listOf({});
    const history = createHistory(form);
    list.replace([{ n: 5 }]);
    update({ disabled: true });
    draw();
    expect(form.isValid).toBe(true);
    list.replace([]);
    draw();
    update({ disabled: false });
    history.undo();
    draw();
    expect(codesOf(form)).toEqual(['maximum']);
    expect(form.submit()).toBeNull();
  });
});

test('an undo that brings back the same text in another locale is a step, and is heard', () => {
  const heard = [];
  const onChange = ({ data }) => heard.push(data.n);
  const { form, set, update } = build({ value: { n: 7 }, locale: 'en-US', onChange }, { n: NUMBER });
  set('n', '1,5');
  update({ locale: 'de-DE' });
  expect(codesOf(form)).toEqual(['format.separator']);

  const history = createHistory(form);
  set('n', '1,');
  set('n', '1,5');
  expect(form.getData()).toEqual({ n: 1.5 });
  heard.length = 0;
  expect(history.undo()).toBe(true);
  expect(codesOf(form)).toEqual(['format.separator']);
  expect(history.redo()).toBe(true);
  expect(heard).toEqual(['1,5', 1.5]);
});

test.each([
  [32, '32'],
  [null, ''],
])('the retyped text of %j still gives that value in another locale', (saved, text) => {
  const { form, set, update } = build({ value: { x: saved }, locale: 'en-US', withEmpty: true }, { x: {} });
  set('x', 'other');
  set('x', text);
  update({ locale: 'de-DE' });
  expect(form.getData()).toEqual({ x: saved });
  expect(form.isDirty).toBe(false);
});

describe('a date-time that was typed before a change of time zone', () => {
  const FIELDS = { at: { type: 'datetime-local', format: 'dateTime' } };
  const NOON_IN_BERLIN = Date.parse('2024-01-10T11:00Z');

  test('keeps its instant through an undo', () => {
    const { form, set, update } = build({ timeZone: 'Europe/Berlin' }, FIELDS);
    set('at', '2024-01-10T12:00');
    update({ timeZone: 'Asia/Tokyo' });
    const history = createHistory(form);
    set('at', '');
    history.undo();
    expect(Date.parse(form.getData().at)).toBe(NOON_IN_BERLIN);
  });

  test('keeps its instant in a draft', () => {
    const stored = new Map();
    const storage = {
      getItem: (key) => stored.get(key) ?? null,
      setItem: (key, text) => stored.set(key, text),
      removeItem: (key) => stored.delete(key),
    };
    const first = build({ timeZone: 'Europe/Berlin' }, FIELDS);
    const stop = keepDraft(first.form, { key: 'draft', storage });
    first.set('at', '2024-01-10T12:00');
    first.update({ timeZone: 'Asia/Tokyo' });
    stop();

    const { form } = build({ timeZone: 'Asia/Tokyo' }, FIELDS);
    keepDraft(form, { key: 'draft', storage })();
    expect(Date.parse(form.getData().at)).toBe(NOON_IN_BERLIN);
  });
});
