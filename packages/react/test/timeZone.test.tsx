import { Form, FormConfig, Input, ObjectOf } from 'formgrove';
import { mount, renderStrict, type, values } from './setup';

const NOON = '2024-07-01T12:00:00Z';
const Moment = (props) => <Input type="datetime-local" format="dateTime" {...props} />;

test('the nearest timeZone counts, and reaches no element', () => {
  const { container } = renderStrict(
    <FormConfig timeZone="Europe/Berlin">
      <FormConfig locale="de-DE">
        <Form value={{ a: NOON, b: { c: NOON, d: NOON } }}>
          <Moment name="a" />
          <ObjectOf name="b" timeZone="Asia/Tokyo">
            <Moment name="c" />
            <Moment name="d" timeZone="America/New_York" />
          </ObjectOf>
        </Form>
        <Form value={{ a: NOON }} timeZone="Asia/Kolkata">
          <Moment name="a" />
        </Form>
      </FormConfig>
    </FormConfig>,
  );
  expect(values().map((text) => text.slice(11))).toEqual(['14:00', '21:00', '08:00', '17:30']);
  expect(container.innerHTML).not.toMatch(/timezone/i);
});

test.each(['dateTime', undefined])(
  'after a change of zone, format %s keeps saved and typed instants',
  (format) => {
    const value = { saved: NOON, typed: NOON };
    const { form, update } = mount(
      <>
        <Moment name="saved" format={format} />
        <Moment name="typed" format={format} />
      </>,
      { value, timeZone: 'Europe/Berlin' },
    );
    const typed = () => new Date(form.getData().typed).toISOString();
    type('typed', '2024-07-01T15:00');
    update(undefined, { value, timeZone: 'Asia/Tokyo' });
    expect(values()).toEqual(['2024-07-01T21:00', '2024-07-01T22:00']);
    expect([form.getData().saved, form.at('saved').isDirty, typed()]).toEqual([
      NOON,
      false,
      '2024-07-01T13:00:00.000Z',
    ]);
    type('typed', '2024-07-01T15:00');
    expect(typed()).toBe('2024-07-01T06:00:00.000Z');
  },
);

test('an instant that the new zone’s clocks pass twice is shown there, and stays the same', () => {
  const { form, update } = mount(<Moment name="a" />, { timeZone: 'UTC' });
  type(0, '2024-10-27T01:30');
  update(undefined, { timeZone: 'Europe/Berlin' });
  expect([values(), form.getData().a, form.isValid]).toEqual([
    ['2024-10-27T02:30'],
    '2024-10-27T01:30:00+00:00',
    true,
  ]);
});

test('initial edits are in the zone of their input', () => {
  const { form } = mount(<Moment name="a" timeZone="Asia/Tokyo" />, {
    timeZone: 'UTC',
    initialEdits: { a: '2024-07-01T09:00' },
  });
  expect([values(), form.getData().a]).toEqual([['2024-07-01T09:00'], '2024-07-01T09:00:00+09:00']);
});
