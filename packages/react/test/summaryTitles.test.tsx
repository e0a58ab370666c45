import { screen } from '@testing-library/react';
import { ArrayOf, ErrorSummary, Input, ObjectOf, Radio } from 'formgrove';
import { mount, type } from './setup';

const MISSING = 'This is required.';

function summaryOf(fields, props = {}, summary = <ErrorSummary />) {
  const view = mount([<div key="summary">{summary}</div>, <div key="fields">{fields}</div>], props);
  view.submit();
  return view;
}

const listed = () =>
  screen.getAllByRole('listitem').map((item) => item.textContent.replace(`: ${MISSING}`, ''));

const Street = ({ name = 'street' }) => (
  <label>
    Street * <Input name={name} required />
  </label>
);

const twice = (draw) =>
  ['Billing', 'Shipping'].map((title) => <div key={title}>{draw(title, title.toLowerCase())}</div>);

const byLabel = twice((title, name) => <ObjectOf name={name} label={title} children={<Street />} />);

describe('two fields with one label are told apart', () => {
  test.each([
    ["by their groups' labels", byLabel],
    [
      'by their legends',
      twice((title, name) => (
        <fieldset>
          <legend>
            {title}: <button type="button">Clear</button>
          </legend>
          <Street name={`${name}.street`} />
        </fieldset>
      )),
    ],
    [
      'by their legends, in a flat form',
      twice((title, name) => (
        <fieldset>
          <legend>{title}</legend>
          <Street name={`${name}Street`} />
        </fieldset>
      )),
    ],
    [
      'by the names of their ARIA groups',
      twice((title, name) => (
        <div role="group" aria-labelledby={name}>
          <h3 id={name}>{title}</h3>
          <Street name={`${name}.street`} />
        </div>
      )),
    ],
  ])('%s', (_, fields) => {
    summaryOf(fields);
    expect(listed()).toEqual(['Billing: Street', 'Shipping: Street']);
  });

  test("by their groups' names, where the page says nothing better", () => {
    summaryOf(
      <fieldset>
        <legend>Addresses</legend>
        {twice((_, name) => (
          <Street name={`${name}.street`} />
        ))}
      </fieldset>,
    );
    expect(listed()).toEqual(['billing: Street', 'shipping: Street']);
  });

  test('also when only one of them is wrong', () => {
    summaryOf(byLabel);
    type('billing.street', 'High Street');
    expect(listed()).toEqual(['Shipping: Street']);
  });

  test('when the message holds the label', () => {
    const fields = twice((title, name) => (
      <ObjectOf name={name} label={title} children={<Input name="street" label="Street" required />} />
    ));
    summaryOf(fields, { messages: { required: '{label} is missing.' } });
    expect(listed()).toEqual(['Billing: Street is missing.', 'Shipping: Street is missing.']);
  });

  test('in two lists, with the numbers of their rows', () => {
    const fields = twice((title, name) => (
      <ArrayOf name={name} label={title}>
        {(names) => names.map((row) => <ObjectOf key={row} name={row} children={<Street />} />)}
      </ArrayOf>
    ));
    summaryOf(fields, { value: { billing: [{}, {}], shipping: [{}] } });
    expect(listed()).toEqual(['Billing: Street (1)', 'Billing: Street (2)', 'Shipping: Street (1)']);
  });

  test('when they are sets of radios', () => {
    summaryOf(
      twice((title, name) => (
        <fieldset>
          <legend>{title}</legend>
          <fieldset>
            <legend>Kind</legend>
            <Radio name={`${name}.kind`} value="home" required />
          </fieldset>
        </fieldset>
      )),
    );
    expect(listed()).toEqual(['Billing: Kind', 'Shipping: Kind']);
  });
});

test('a label that only one field has stands alone', () => {
  summaryOf(byLabel[0]);
  expect(listed()).toEqual(['Street']);
});

describe('the heading', () => {
  const messages = { 'summary.heading': '{count} to mend' };

  test('comes from the messages, and counts the entries', () => {
    summaryOf(byLabel, { messages });
    expect(screen.getByRole('heading').textContent).toBe('2 to mend');
    type('billing.street', 'High Street');
    expect(screen.getByRole('heading').textContent).toBe('1 to mend');
  });

  test.each([
    ['with no such message', {}, undefined],
    ['under children of its own', { messages }, <p>Oh dear</p>],
    ['with null for children', { messages }, null],
  ])('is not drawn %s', (_, props, children) => {
    summaryOf(byLabel, props, <ErrorSummary>{children}</ErrorSummary>);
    expect([listed().length, screen.queryByRole('heading')]).toEqual([2, null]);
  });
});
