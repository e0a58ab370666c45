import { Checkbox, Demon, Form, Input, Submit, TextArea } from 'formgrove';
import { useState } from 'react';
import { createPortal } from 'react-dom';

export default function Page({ component, button = 'kit', disabled, isSlow, inner, keyProp, log }) {
  const [isOpen, setOpen] = useState(false);
  const save = (data, { submitter }) => {
    log(submitter?.value ? { ...data, by: submitter.value } : data);
    if (isSlow) return new Promise((resolve) => (window.finish = resolve));
  };
  const address = (
    <Form component={inner === 'inline' ? 'div' : 'form'} onSubmit={(data) => log({ inner: data })}>
      <Input name="street" aria-label="Street" />
      <Submit>Use address</Submit>
    </Form>
  );
  return (
    <Form component={component} onSubmit={save}>
      {keyProp ? (
        <Demon name="city" propOnKeyPress={keyProp}>
          {(props) => <input {...props} aria-label="City" />}
        </Demon>
      ) : (
        <Input name="city" aria-label="City" />
      )}
      <TextArea name="note" aria-label="Note" />
      <Checkbox name="gift" aria-label="Gift" withEmpty={false} />
      <input aria-label="Plain" />
      {inner === 'inline' && address}
      <button type="button" onClick={() => setOpen(true)}>
        Open
      </button>
      {isOpen && createPortal(address, document.body)}
      {button === 'kit' && <Submit disabled={disabled}>Save</Submit>}
      {button === 'native' && (
        <>
          <button disabled={disabled} value="first">
            Save
          </button>
          <button value="second">Publish</button>
        </>
      )}
    </Form>
  );
}
