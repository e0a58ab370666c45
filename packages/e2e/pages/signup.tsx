import {
  ArrayOf,
  Checkbox,
  ErrorMessage,
  ErrorSummary,
  Form,
  Input,
  Label,
  Option,
  Radio,
  Reset,
  Select,
  Submit,
  TextArea,
} from 'formgrove';

const Row = ({ name, label, children }) => (
  <div style={{ margin: 12 }}>
    <Label name={name}>{label}</Label> {children}
    <ErrorMessage name={name} style={{ display: 'block', height: 60 }} />
  </div>
);

const roomy = { display: 'block', margin: 12 };

export default function Page({ value, log }) {
  return (
    <Form value={value} onSubmit={(data) => log(data)} onInvalidSubmit={() => log('invalid')}>
      <style>{'li { margin: 12px }'}</style>
      <ErrorSummary>
        <h2>Problems</h2>
      </ErrorSummary>
      <Row name="email" label="E-mail">
        <Input name="email" type="email" required />
      </Row>
      <Row name="country" label="Country">
        <Select name="country" required>
          <Option value="">Choose</Option>
          <Option value={47}>Norway</Option>
          <Option value={51}>Peru</Option>
        </Select>
      </Row>
      <fieldset>
        <legend>Plan</legend>
        {['Free', 'Paid'].map((plan, index) => (
          <p key={plan}>
            <Radio name="plan" value={index} required />
            <Label name="plan" value={index}>
              {plan}
            </Label>
          </p>
        ))}
        <ErrorMessage name="plan" />
      </fieldset>
      <fieldset>
        <legend>Topics</legend>
        <ArrayOf name="topics" minItems={1}>
          {['News', 'Tips'].map((topic) => (
            <p key={topic}>
              <Checkbox value={topic} />
              <Label value={topic}>{topic}</Label>
            </p>
          ))}
          <ErrorMessage />
        </ArrayOf>
      </fieldset>
      <Row name="about" label="About">
        <TextArea name="about" minLength={3} />
      </Row>
      <Row name="terms" label="Terms">
        <Checkbox name="terms" required />
      </Row>
      <Submit style={roomy}>Save</Submit>
      <Reset style={roomy}>Reset</Reset>
    </Form>
  );
}
