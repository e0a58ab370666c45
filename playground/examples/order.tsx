import {
  ArrayOf, ErrorMessage, Field, Form, ObjectOf, Reset, Submit,
} from 'formgrove';

const order = {
  email: 'ada@example.com',
  address: { city: 'London' },
  lines: [
    { item: 'Oak sapling', quantity: 2 },
    { item: 'Watering can', quantity: 1 },
  ],
};

export default function Order() {
  return (
    <Form value={order}>
      <h1>Your order</h1>
      <Field name="email" label="Email" type="email" required />

      <ObjectOf name="address">
        <div className="row">
          <Field name="city" label="City" required />
          <Field name="postcode" label="Postcode" maxLength={8} />
        </div>
      </ObjectOf>

      <ArrayOf name="lines" minItems={1} defaultItem={{ quantity: 1 }}>
        {(names, { push, move, removeBy }) => (
          <fieldset>
            <legend>Lines</legend>
            {names.map((name, index) => (
              <ObjectOf key={name} name={name}>
                <div className="row">
                  <Field name="item" label="Item" required />
                  <Field name="quantity" label="Quantity" size={4}
                    format="integer" minimum={1} required />
                  <button type="button" aria-label="Move up"
                    disabled={index === 0}
                    onClick={() => move(name, index - 1)}>↑</button>
                  <button type="button" aria-label="Remove"
                    onClick={removeBy(name)}>×</button>
                </div>
              </ObjectOf>
            ))}
            <ErrorMessage />
            <button type="button" onClick={push}>Add a line</button>
          </fieldset>
        )}
      </ArrayOf>

      <div className="row">
        <Submit>Place order</Submit>
        <Reset>Reset</Reset>
      </div>
    </Form>
  );
}
