import { Form, Input, useForm } from 'formgrove';

function Pair({ id, attributes, verdicts }) {
  const form = useForm();
  verdicts.set(id, () => ({
    plain: document.getElementById(`plain-${id}`).closest('form').checkValidity(),
    kit: form.isValid,
  }));
  return (
    <>
      <form>
        <input id={`plain-${id}`} name="field" aria-label="Plain" {...attributes} />
      </form>
      <Form form={form}>
        <Input id={`kit-${id}`} name="field" aria-label="Kit" {...attributes} />
      </Form>
    </>
  );
}

const verdicts = new Map();

/** Each set of attributes on a plain input and on the kit's, with a way to ask both whether they are valid. */
export default function Page({ inputs }) {
  Object.assign(globalThis, { verdicts });
  return inputs.map((attributes, id) => (
    <Pair key={id} id={id} attributes={attributes} verdicts={verdicts} />
  ));
}
