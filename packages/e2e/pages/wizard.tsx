import { ErrorMessage, Form, Input, Step, Steps, Submit, useSteps } from 'formgrove';

function Buttons() {
  const { index, count, next, back, goTo } = useSteps();
  return (
    <p>
      <button type="button" onClick={back}>
        Back
      </button>{' '}
      <button type="button" onClick={() => goTo(count - 1)}>
        Skip
      </button>{' '}
      {index < count - 1 ? (
        <button type="button" onClick={next}>
          Next
        </button>
      ) : (
        <Submit>Save</Submit>
      )}
    </p>
  );
}

export default function Page({ style, log }) {
  return (
    <Form onSubmit={(data) => log(data)}>
      <Steps>
        {['name', 'city', 'card'].map((name, index) => (
          <Step key={name} aria-label={`Step ${index + 1}`} style={style}>
            <Input name={name} aria-label={name} required />
            <ErrorMessage name={name} />
          </Step>
        ))}
        <Buttons />
      </Steps>
    </Form>
  );
}
