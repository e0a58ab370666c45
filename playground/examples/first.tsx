import { Checkbox, Field, Form, Submit } from 'formgrove';

// Change anything here, and the form follows as you type.
export default function SignUp() {
  return (
    <Form onSubmit={(data) => console.log(`Welcome, ${data.name}`)}>
      <h1>Join the newsletter</h1>
      <Field name="name" label="Name" required minLength={2} trim />
      <Field name="email" label="Email" type="email" required />
      <Field name="weekly" label="Send it weekly"
        as={Checkbox} defaultChecked />
      <Submit>Subscribe</Submit>
    </Form>
  );
}
