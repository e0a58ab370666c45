import { Field, Form, Submit, type Context } from 'formgrove';
import { sameAs } from 'formgrove/rules';

// Stands in for a server, on which "ada" and "admin" are taken.
async function isFree(username: string) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  return !['ada', 'admin'].includes(username) || 'That name is taken.';
}

// Whatever a rule reads reruns it, so nobody lists dependencies.
function notTheUsername(password: string, ctx: Context) {
  return password !== ctx.get('username') || 'Do not use your username.';
}

export default function Register() {
  return (
    <Form showErrors="change">
      <h1>Create an account</h1>
      <Field name="username" label="Username" placeholder="Try ada"
        required asyncValidation={isFree} debounce={300} />
      <Field name="password" label="Password" type="password"
        required minLength={8} validation={notTheUsername} />
      <Field name="repeat" label="Repeat it" type="password"
        validation={sameAs('password')} omit />
      <Submit>Create account</Submit>
    </Form>
  );
}
