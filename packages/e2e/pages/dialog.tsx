import { ErrorMessage, Form, Input, Submit } from 'formgrove';

export default function Page({ action, method, formMethod, isSlow, log }) {
  const onSubmit = () => (log('submitted'), isSlow ? Promise.resolve() : undefined);
  return (
    <dialog open onClose={({ target }) => log(`closed with ${target.returnValue}`)}>
      <Form method={method} action={action === 'function' ? () => log('posted') : action} onSubmit={onSubmit}>
        <Input id="word" name="word" aria-label="Word" required />
        <ErrorMessage name="word" />
        <Submit id="done" formMethod={formMethod} value="done">
          Done
        </Submit>
      </Form>
    </dialog>
  );
}
