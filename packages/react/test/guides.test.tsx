// Runs the samples of the guides as they stand in docs/, and holds them to what the prose beside them says.
import { act, fireEvent, screen } from '@testing-library/react';
import { Field, Form, Option, Select, Submit } from 'formgrove';
import { loadSamples } from './guideSamples';
import { alerts, input, press, renderStrict, takeComplaints, type, values } from './setup';

const sample = loadSamples(['tutorial', 'data', 'choices', 'tabs', 'unions', 'totals', 'submit', 'recipes']);

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** Renders a sample, and returns the list of what it logs. */
function show(page, name, { index = -1, globals = {}, props = {} } = {}) {
  const logged = [];
  const console = { log: (data) => logged.push(data) };
  const Sample = sample(page, name, { index, globals: { console, ...globals } });
  renderStrict(<Sample {...props} />);
  return logged;
}

const answer = () => act(() => jest.advanceTimersByTimeAsync(1000));
const outputs = () => [...document.querySelectorAll('output')].map((element) => element.textContent);
const tick = (name) => fireEvent.click(input(name));

describe('the tutorial', () => {
  const step = (number) => show('tutorial', 'Invoice', { index: number - 1 });

  test('1: the id is kept, and a blank customer is refused and focused', () => {
    const saved = step(1);
    press('Save');
    type('customer', '');
    press('Save');
    expect(saved).toEqual([{ id: 17, customer: 'Lamp Works', due: '2031-03-01' }]);
    expect(alerts()).toEqual(['This is required.']);
    expect(document.activeElement).toBe(input('customer'));
  });

  test('2: an address that does not apply is neither checked nor submitted, and keeps its text', () => {
    const saved = step(2);
    type('billing.street', '1 Mill Lane');
    type('billing.city', 'Leeds');
    tick('shipsElsewhere');
    type('shipping.street', '2 Dock Road');
    press('Save');
    expect(saved).toEqual([]);
    tick('shipsElsewhere');
    press('Save');
    expect(Object.keys(saved[0])).not.toContain('shipping');
    tick('shipsElsewhere');
    expect(input('shipping.street').value).toBe('2 Dock Road');
  });

  test('3 and 4: 1,200 is a number, 1,2 is an error, and the total is never NaN', () => {
    const saved = step(4);
    type('lines[0].price', '1,200');
    press('Save');
    expect(outputs()).toEqual(['Total: £2400.00']);
    type('lines[0].price', '1,2');
    press('Save');
    expect(outputs()).toEqual(['Total: £0.00']);
    expect(alerts()).toHaveLength(1);
    expect(saved.map(({ lines }) => lines[0].price)).toEqual([1200]);
  });

  test('5: the schema makes the item required, and the list shows its own error', () => {
    const saved = step(5);
    type('lines[0].item', '');
    press('Save');
    expect(alerts()).toEqual(['This is required.']);
    press('Remove');
    press('Save');
    expect(alerts()).toEqual(['Add a line.']);
    expect(saved).toEqual([]);
  });

  test('6: the rules apply to the custom input', () => {
    step(6);
    press('−');
    fireEvent.blur(input('discount'));
    expect(values()).toEqual(['-5']);
    expect(alerts()).toEqual(['This must be at least 0.']);
  });

  test("7: the server's error goes with an edit, and nothing can be typed that the save would drop", async () => {
    step(7);
    type('lines[0].quantity', '11');
    press('Save');
    await answer();
    expect(alerts()).toEqual(['Only 10 are in stock.']);
    type('lines[0].quantity', '9');
    expect(alerts()).toEqual([]);
    expect(outputs()).toContain('Unsaved changes');

    press('Save');
    expect(document.querySelectorAll('input:enabled')).toHaveLength(0);
    await answer();
    expect(document.querySelectorAll('input:disabled')).toHaveLength(0);
    expect(outputs()).toEqual(['Total: £220.50', 'All saved']);
  });
});

describe('data', () => {
  test('euros are submitted as cents, and a part of a cent is refused', () => {
    const saved = show('data', 'Product');
    expect(input('price').value).toBe('12.5');
    for (const text of ['19.99', '12.345']) {
      type('price', text);
      press('Save');
    }
    expect(saved).toEqual([{ id: 7, name: 'Lamp', price: 1999 }]);
  });

  test('a time is shown in its zone, and submitted with the offset', () => {
    const saved = show('data', 'Talk');
    expect(values()).toEqual(['2031-06-01T09:30', expect.stringMatching(/^1\.250,50\s€$/)]);
    type('starts', '2031-06-01T10:00');
    press('Speichern');
    expect(saved).toEqual([{ starts: '2031-06-01T10:00:00+02:00', fee: 1250.5 }]);
  });
});

describe('choices', () => {
  test('a choice is blank until its option returns', () => {
    const saved = show('choices', 'Place');
    type('country', 'Spain');
    press('Save');
    expect(alerts()).toEqual(['This is required.']);
    type('country', 'Norway');
    press('Save');
    expect(saved).toEqual([{ country: 'Norway', region: 'Troms' }]);
  });

  test('a change of country clears a region that has no options', () => {
    const Country = sample('choices', 'Country');
    const onSubmit = jest.fn();
    renderStrict(
      <Form value={{ country: 'Norway', region: 'Troms' }} onSubmit={onSubmit}>
        <Country>
          <Option>Norway</Option>
          <Option>Monaco</Option>
        </Country>
        <Field name="region" label="Region" as={Select} />
        <Submit>Save</Submit>
      </Form>,
    );
    type('country', 'Monaco');
    press('Save');
    expect(onSubmit.mock.calls[0][0]).toEqual({ country: 'Monaco', region: '' });
  });

  test('a saved choice is kept while the options load', async () => {
    const saved = show('choices', 'Member');
    press('Save');
    await answer();
    expect(saved).toEqual([{ teamId: 2 }]);
    expect(input('teamId').selectedOptions[0].textContent).toBe('Sales');
  });
});

test('tabs: closed ones are submitted, and the summary leads to an error in one', async () => {
  const saved = show('tabs', 'Account');
  press('Save');
  type('name', '');
  press('contact');
  press('Save');
  expect(saved).toEqual([{ name: 'Ada', email: 'ada@example.com', phone: '555 0143' }]);
  fireEvent.click(screen.getByRole('link'));
  await answer();
  expect(document.activeElement).toBe(input('name'));
});

test('unions: only the branch that holds is submitted, and the other keeps its text', () => {
  const saved = show('unions', 'Payment');
  type('payment.email', 'ada@example.com');
  type('payment.method', 'transfer');
  type('payment.iban', 'NO9386011117947');
  press('Save');
  type('payment.method', 'invoice');
  press('Save');
  expect(saved).toEqual([
    { method: 'transfer', iban: 'NO9386011117947' },
    { method: 'invoice', email: 'ada@example.com', days: 30 },
  ]);
});

describe('totals', () => {
  test('text that is no number counts as nothing, and the shares must add up', () => {
    const saved = show('totals', 'Split');
    type(0, '2x');
    expect(outputs()).toEqual(['40 % in all']);
    type(0, '59');
    press('Save');
    expect(alerts()).toEqual(['The shares must add up to 100.']);
    type(1, '41');
    press('Save');
    expect(saved).toEqual([{ shares: [{ percent: 59 }, { percent: 41 }] }]);
  });

  test('a default follows until it is edited, and a Value is submitted', () => {
    const saved = show('totals', 'Product');
    type('title', 'Floor lamp');
    expect(input('slug').value).toBe('floor-lamp');
    type('slug', 'lamp');
    type('title', 'Wall lamp');
    type('net', '19.99');
    press('Save');
    expect(saved).toEqual([{ title: 'Wall lamp', slug: 'lamp', net: 19.99, gross: 24.99 }]);
  });
});

describe('submitting', () => {
  test('returned errors land on their fields', async () => {
    show('submit', 'Checkout');
    type('coupon', 'OLD');
    press('Pay');
    expect(screen.getByRole('button').textContent).toBe('Paying…');
    await answer();
    expect(alerts()).toEqual(['This coupon has expired.']);
  });

  test('the form is clean once it is told what was saved', async () => {
    show('submit', 'Profile');
    type('name', 'Grace');
    expect(outputs()).toEqual(['Unsaved changes']);
    press('Save');
    await answer();
    expect([...values(), ...outputs()]).toEqual(['Grace', 'Saved']);
  });
});

describe('recipes', () => {
  test("a post shows the server's errors, or that it failed, and keeps the text", async () => {
    const fetch = jest
      .fn()
      .mockResolvedValueOnce({ status: 400, json: async () => ({ note: ['Too long'] }) })
      .mockResolvedValueOnce({ status: 500 });
    show('recipes', 'Order', { globals: { fetch } });
    type('note', 'Ring twice');
    press('Save');
    await answer();
    expect(alerts()).toEqual(['Too long']);
    press('Save');
    await answer();
    expect(alerts()).toEqual(['That did not work. Try again.']);
    expect(takeComplaints()).toEqual([expect.stringContaining('500')]);
    expect(values()).toEqual(['Ring twice']);
  });

  test('a second PATCH can undo the first', async () => {
    const user = { id: 1, name: 'Ada' };
    const stored = { ...user };
    const fetch = async (_url, { body }) => {
      Object.assign(stored, JSON.parse(body));
      return { ok: true, json: async () => ({ ...stored }) };
    };
    show('recipes', 'Profile', { globals: { fetch }, props: { user } });
    for (const name of ['Grace', 'Ada']) {
      type('name', name);
      press('Save');
      await answer();
      expect(stored).toEqual({ id: 1, name });
    }
  });
});
