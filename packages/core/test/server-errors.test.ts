import { build, buildList, messagesOf, remote, tick } from './setup';

const FIELDS = { a: {}, b: {} };
const ROWS = [{ n: 'a' }, { n: 'b' }];

test.each([
  ['setErrors', ({ form }, errors) => form.setErrors(errors)],
  ['the errors prop', ({ update }, errors) => update({ errors })],
  [
    'onSubmit',
    ({ form, update }, errors) => (update({ onSubmit: async () => ({ errors }) }), form.submitAsync()),
  ],
])('they come from %s, as messages or lists', async (_, give) => {
  const built = build({}, FIELDS);
  await give(built, { a: ['One', 'Two'], '': 'Try later' });
  expect(messagesOf(built.form)).toEqual(['a: One', 'a: Two', ': Try later']);
  expect([built.form.at('a').isValid, built.form.at('b').isValid]).toEqual([false, true]);
});

test('each clears when its own field changes, and all on the next submit', () => {
  const { form, set } = build({}, FIELDS);
  form.setErrors({ a: 'A', b: 'B', lost: 'C' });
  set('a', 'x');
  expect(messagesOf(form)).toEqual(['b: B', 'lost: C']);
  expect([form.submit(), form.errors]).toEqual([{ a: 'x' }, []]);
});

test('an equal errors prop does not bring back one that was cleared by an edit', () => {
  const { form, set, update } = build({ errors: { a: 'A' } }, FIELDS);
  set('a', 'x');
  update({ errors: { a: 'A' } });
  expect(form.errors).toEqual([]);
});

test('setErrors on a group takes relative paths, and leaves the rest alone', () => {
  const { form } = build({}, { 'g.a': {}, b: {} });
  form.setErrors({ 'g.a': 'Old', b: 'B' });
  form.at('g').setErrors({ a: 'New' });
  expect(messagesOf(form)).toEqual(['g.a: New', 'b: B']);
});

test('paths count rows as they were submitted, even if rows have moved since', async () => {
  const onSubmit = remote();
  const { form, list, draw } = buildList(ROWS, { n: {} }, { onSubmit });
  list.insert(0);
  draw();
  form.submit();
  list.move(list.names[2], 0);
  onSubmit.calls[0].resolve({ errors: { 'rows[1].n': 'About b' } });
  await tick();
  expect(messagesOf(form)).toEqual(['rows[0].n: About b']);
  list.move(list.names[0], 2);
  expect(messagesOf(form)).toEqual(['rows[2].n: About b']);
});

test('one about a row that has been removed lands on no other row', () => {
  const { form, list } = buildList(ROWS, { n: {} });
  form.submit();
  list.remove(list.names[0]);
  form.setErrors({ 'rows[0].n': 'About a' });
  expect(form.at('rows[0].n').errors).toEqual([]);
});

test('one with no field is kept on the nearest group, and goes to the field when that comes', () => {
  const { form, detach } = build({}, { 'g.a': {}, 'g.b': {} });
  form.setErrors({ 'g.b': 'B', 'g.c.d': 'D', 'not a [path': 'E' });
  detach['g.b']();
  expect(messagesOf(form.at('g'))).toEqual(['g.b: B', 'g.c.d: D']);
  expect(form.errors).toHaveLength(3);
  form.field('g.c.d').attach();
  expect(form.at('g.c.d').errorMessage).toBe('D');
});

test('one about a row that was never rendered, or a position past the end, is kept', () => {
  const { form, list, draw } = buildList([], { n: {} });
  list.replace(ROWS);
  form.submit();
  form.setErrors({ 'rows[1].n': 'B', 'rows[7].n': 'Far' });
  expect(messagesOf(form)).toEqual(['rows[1].n: B', 'rows[7].n: Far']);
  draw();
  expect(form.at('rows[1].n').errorMessage).toBe('B');
});

test('one about a position that was not submitted lands on no row that was added since', () => {
  const { form, list, draw } = buildList([{ n: 'a' }], { n: {} });
  form.submit();
  list.insert(0, { n: 'new' });
  draw();
  form.setErrors({ 'rows[1].n': 'About nothing' });
  expect(list.children.map((row) => row.isValid)).toEqual([true, true]);
});

test('one about a part of a field shows on that field', () => {
  const { form } = build({ value: { tags: ['a'] } }, { tags: {} });
  form.setErrors({ 'tags[0]': 'Unknown' });
  expect(form.at('tags').errorMessage).toBe('Unknown');
});

test('one about a field clears when a new value changes that field under keepDirty', () => {
  const { form, update } = build({ value: { a: 'bad' }, keepDirty: true }, FIELDS);
  form.setErrors({ a: 'Bad' });
  update({ value: { a: 'good' } });
  expect(form.errors).toEqual([]);
});

test('a server message is shown as it is', () => {
  const { form } = build({}, FIELDS);
  form.setErrors({ a: '{label} <b>' });
  expect(form.errorMessage).toBe('{label} <b>');
});

test.each([
  ['a default', (follow) => ({ defaultValue: follow })],
  ['a derived value', (follow) => ({ type: 'hidden', value: follow })],
])('one about %s clears when that follows another field to a new value', (_, propsFor) => {
  const slug = propsFor((ctx) => ctx.get('title').toLowerCase());
  const { form, set } = build({ value: { title: 'a' } }, { title: {}, slug });
  form.setErrors({ slug: 'Taken' });
  set('title', 'A');
  expect(messagesOf(form)).toEqual(['slug: Taken']);
  set('title', 'B');
  expect(messagesOf(form)).toEqual([]);
});
