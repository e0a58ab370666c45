import {
  Field, Form, Radio, Step, Steps, Submit, When, useSteps,
} from 'formgrove';

export default function Checkout() {
  return (
    <Form value={{ delivery: 'pickup' }}>
      <h1>Checkout</h1>
      <Steps>
        <Step component="fieldset">
          <legend>About you</legend>
          <Field name="name" label="Name" required />
        </Step>
        <Step component="fieldset">
          <legend>Delivery</legend>
          <label><Radio name="delivery" value="pickup" />Collect</label>
          <label><Radio name="delivery" value="post" />Post it</label>
          <When test={(ctx) => ctx.get('delivery') === 'post'}>
            <Field name="address" label="Address" required />
          </When>
        </Step>
        <Step component="fieldset">
          <legend>Receipt</legend>
          <Field name="email" label="Email" type="email" required />
        </Step>
        <Navigation />
      </Steps>
    </Form>
  );
}

// Next checks the open step. Hidden steps stay in the data.
function Navigation() {
  const { index, count, next, back } = useSteps();
  return (
    <div className="row">
      <button type="button" disabled={index === 0}
        onClick={back}>Back</button>
      {index < count - 1
        ? <button type="button" className="primary"
            onClick={next}>Next</button>
        : <Submit>Confirm</Submit>}
      <output>Step {index + 1} of {count}</output>
    </div>
  );
}
