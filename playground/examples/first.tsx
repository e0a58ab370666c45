import {
  Checkbox, ErrorMessage, Form, Input, Label, Submit,
} from 'formgrove';

// Change anything here, and the form follows as you type.
export default function SignUp() {
  return (
    <Form onSubmit={(data) => console.log(`Welcome, ${data.name}`)}>
      <h1>Join the newsletter</h1>

      <div className="field">
        <Label name="name">Name</Label>
        <Input name="name" required minLength={2} trim />
        <ErrorMessage name="name" />
      </div>

      <div className="field">
        <Label name="email">Email</Label>
        <Input name="email" type="email" required />
        <ErrorMessage name="email" />
      </div>

      <label>
        <Checkbox name="weekly" defaultChecked />
        Send it weekly
      </label>

      <Submit>Subscribe</Submit>
    </Form>
  );
}
