import { Checkbox, Form, Input, Submit, TextArea } from 'formgrove';

const PLAIN = {
  Form: (props) => <form noValidate {...props} />,
  Input: 'input',
  TextArea: 'textarea',
  Submit: 'button',
  Checkbox: (props) => <input type="checkbox" {...props} />,
};
const KIT = { Form, Input, TextArea, Submit, Checkbox };
// Its handler waits, so the post leaves after the first submit event is over.
const SLOW = { ...KIT, Form: (props) => <Form {...props} onSubmit={() => Promise.resolve()} /> };

const PIXEL = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='20' height='20'/>";

/** What each case adds to a form that has one text input. The class `go` marks what is clicked. */
const CASES = {
  'two buttons': ({ Submit }) => (
    <>
      <Submit name="by" value="first" />
      <Submit name="by" value="second" className="go" />
    </>
  ),
  'an image button': ({ Input, Submit }) => (
    <>
      <Input type="image" name="map" value="" src={PIXEL} alt="Map" className="go" />
      <Submit name="by" value="later" />
    </>
  ),
  'submit inputs': ({ Input }) => (
    <>
      <Input type="button" value="Nothing" />
      <Input type="submit" name="by" value="first" />
      <Input type="submit" className="go" />
    </>
  ),
  'a disabled default button': ({ Submit }) => (
    <>
      <Submit name="by" value="first" disabled />
      <Submit name="by" value="second" className="go" />
    </>
  ),
  'a button that overrides the form': ({ Submit }) => (
    <Submit formAction="/other" formEncType="multipart/form-data" formTarget="aside" className="go" />
  ),
  'a button that asks for a GET': ({ Submit }) => (
    <Submit formMethod="get" name="by" value="a b" className="go" />
  ),
  'a button that skips the checks': ({ Input, Submit }) => (
    <>
      <Input name="needed" required />
      <Submit formNoValidate className="go" />
    </>
  ),
  'a button of another form': ({ Submit }, id) => <Submit form={`${id}-other`} className="go" />,
  'disabled controls': ({ Input, Submit }) => (
    <>
      <Input name="off" defaultValue="x" disabled />
      <fieldset disabled>
        <legend>
          <Input name="inLegend" defaultValue="x" />
        </legend>
        <Input name="inFieldset" required />
      </fieldset>
      <Submit className="go" />
    </>
  ),
  'every kind of entry': ({ Input, TextArea, Checkbox, Submit }) => (
    <>
      <Input name="text" dirname="text-dir" dir="rtl" defaultValue="x" />
      <TextArea name="lines" defaultValue={'a\nb'} />
      <Checkbox name="ticked" defaultChecked />
      <Checkbox name="unticked" />
      <Input name="file" type="file" />
      <input type="hidden" name="_charset_" />
      <Submit className="go" />
    </>
  ),
  "inputs that hide the form's members": ({ Input, Submit }) => (
    <>
      {['action', 'method', 'elements', 'submit', 'requestSubmit', 'closest'].map((name) => (
        <Input key={name} name={name} defaultValue="x" />
      ))}
      <Submit className="go" />
    </>
  ),
  'no button': () => null,
  'controls outside the form': ({ Submit }) => <Submit name="by" value="inside" />,
};

/** The same markup three times: as a plain form, with the kit, and with the kit and a slow handler. */
export default function Page({ name }) {
  return (
    <>
      {Object.entries({ plain: PLAIN, kit: KIT, slow: SLOW }).map(([id, parts]) => (
        <section key={id} className={id}>
          {name === 'controls outside the form' && (
            <>
              <input form={id} name="outside" defaultValue="x" />
              <button form={id} name="by" value="outside" className="go" />
            </>
          )}
          <parts.Form id={id} action="/post" method="post" target="main">
            <parts.Input name="word" className="word" defaultValue="hi" />
            {CASES[name](parts, id)}
          </parts.Form>
          <form id={`${id}-other`} action="/other" target="main" />
        </section>
      ))}
      <iframe name="main" title="Main" />
      <iframe name="aside" title="Aside" />
    </>
  );
}
