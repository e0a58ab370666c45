import { ArrayOf, Checkbox, Form, Input, ObjectOf, useNode, When } from 'formgrove';
import { createHistory, Editor, keepDraft, useEditor } from 'formgrove/editor';
import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const BLANK = { owner: 'NEVER RENDERED' };
const ADDRESS = { city: 'OSLO' };

const check = () => new Promise((resolve) => setTimeout(() => resolve(true), 700));

/** The manual's recipe for drafts, and a way for the person to the editor's actions. */
function Tools({ page, id }) {
  const { form } = useNode();
  page.form = form;
  useEffect(() => {
    const onRestore = ({ conflicts }) => page.didRestore(conflicts);
    const onError = (cause) => page.world.oracle.fail('storage', String(cause));
    return keepDraft(form, { key: `order/${id ?? 'new'}`, storage: page.storage, onRestore, onError });
  }, [page, form, id]);
  useEffect(() => (page.history = createHistory(form)).dispose, [page, form]);
  return null;
}

const drawRows = (names) =>
  names.map((name) => (
    <ObjectOf key={name} name={name}>
      <p>
        <Input name="text" />
        <Input name="price" format="number" />
        <Input name="unit" defaultValue="KG" />
      </p>
    </ObjectOf>
  ));

const isShipped = (context) => context.get('ships');

function Order({ page, id, isCardPlain }) {
  const { checks, preserves, formIs } = page.world.setting;
  const { record } = (page.editor = useEditor());
  if (formIs === 'late' && id !== undefined && !record) return null;
  return (
    <Form key={formIs === 'keyed' ? id : undefined} value={BLANK} preserve={preserves}>
      <Input name="name" asyncValidation={checks ? check : undefined} />
      <Input name="note" />
      <Input name="password" type="password" />
      {isCardPlain ? (
        <Input key="plain" name="card" />
      ) : (
        <Input key="card" name="card" autoComplete="cc-number" />
      )}
      <Checkbox name="ships" />
      <When test={isShipped}>
        <ObjectOf name="to" defaultValue={ADDRESS}>
          <Input name="city" />
        </ObjectOf>
      </When>
      <ArrayOf name="lines">{drawRows}</ArrayOf>
      <Tools page={page} id={id} />
    </Form>
  );
}

function App(props) {
  const { page, id } = props;
  const { idKey, autosave } = page.world.setting;
  return (
    <Editor id={id} idKey={idKey} store={page.store} autosave={autosave} onEvent={page.hear}>
      <Order {...props} />
    </Editor>
  );
}

const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

/** One tab, from its load until it is reloaded or closed. */
export class Page {
  isGone = false;
  isCardPlain = false;
  conflicts = [];
  /** Stands for one stay on one record. There is none while the editor is unmounted. */
  visit = undefined;
  element = document.body.appendChild(document.createElement('div'));
  root = createRoot(this.element);

  constructor(world, number) {
    Object.assign(this, { world, number, name: `page ${number}` });
    const { items, oracle } = world;
    this.store = world.server.storeFor(this);
    this.storage = {
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => void (this.isGone || (oracle.willKeep(text), items.set(key, text))),
      removeItem: (key) => void (this.isGone || items.delete(key)),
    };
  }

  hear = ({ type, phase, id }) => {
    const { visit, world } = this;
    if (type !== 'save' || phase !== 'after' || this.id !== undefined || !world.setting.passesId) return;
    // As a router does, a moment later.
    setTimeout(() => this.visit === visit && !this.isGone && this.draw(id), 10);
  };

  didRestore(conflicts) {
    if (this.isGone) return;
    this.conflicts = [...conflicts];
    this.visit.isRestored = true;
    this.world.oracle.didOffer(this, conflicts);
  }

  draw(id) {
    this.id = id;
    flushSync(() => this.root.render(<App page={this} id={id} isCardPlain={this.isCardPlain} />));
  }

  open(id) {
    // An editor cannot be told by its id to go from one new record to the next, nor to the one that it has made.
    if (this.visit && (id === this.id || id === this.editor.id)) this.unmount();
    this.visit = {};
    this.conflicts = [];
    this.draw(id);
  }

  unmount() {
    flushSync(() => this.root.render(null));
    this.visit = undefined;
    this.isCardPlain = false;
  }

  close() {
    this.isGone = true;
    this.root.unmount();
    this.element.remove();
  }

  get isEditable() {
    return !!this.visit && this.inputs[0]?.readOnly === false;
  }

  get inputs() {
    return [...this.element.getElementsByTagName('input')];
  }

  /** The inputs of each row: text, price and unit. */
  get rows() {
    return [...this.element.getElementsByTagName('p')].map((row) => [...row.children]);
  }

  input(name) {
    return this.inputs.find((input) => input.name === name);
  }

  type(input, text) {
    setValue.call(input, text);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
