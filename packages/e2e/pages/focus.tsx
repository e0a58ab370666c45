import { ArrayOf, Demon, Form, Input, Radio, Submit } from 'formgrove';

const Row = (props) => (
  <Demon forwardedProps={props}>
    {(proxyProps, { isFocused, showError }) => (
      <input {...proxyProps} aria-label="Row" data-state={`focused ${isFocused}, error ${showError}`} />
    )}
  </Demon>
);

export default function Page({ log }) {
  return (
    <>
      <Form value={{ rows: ['a', 'b', 'c'] }}>
        <ArrayOf name="rows">
          {(names, { move }) =>
            names.map((name) => (
              <Row
                key={name}
                name={name}
                minLength={5}
                onKeyDown={({ key }) => key === 'PageDown' && move(name, 2)}
              />
            ))
          }
        </ArrayOf>
      </Form>
      {['One', 'Two'].map((title) => (
        <Form key={title} component="div" value={{ plan: 'free' }} onSubmit={(data) => log(data)}>
          <Radio name="plan" value="free" aria-label={`${title} free`} />
          <Radio name="plan" value="paid" aria-label={`${title} paid`} />
          <Submit>Save {title}</Submit>
        </Form>
      ))}
      <button onClick={() => document.querySelector('dialog').showModal()}>Open</button>
      <dialog>
        <Form method="dialog" onSubmit={(data) => log(data)}>
          <Input name="title" aria-label="Title" required />
          <Submit>Done</Submit>
        </Form>
      </dialog>
    </>
  );
}
