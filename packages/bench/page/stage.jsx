import { createRef } from 'react';
import { createRoot } from 'react-dom/client';
import { z } from 'zod';
import { COLUMNS, MESSAGES, MIN_LENGTH, errorOf } from './rules.js';

const setNativeValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

export function expectSame(what, actual, expected) {
  if (actual !== expected) {
    throw new Error(`${what} is ${JSON.stringify(actual)}, expected ${JSON.stringify(expected)}`);
  }
}

export const createRow = (id) => Object.fromEntries(COLUMNS.map((column) => [column, `${column} of ${id}`]));

function createSchema(names) {
  const text = z.string(MESSAGES.required).min(1, MESSAGES.required).min(MIN_LENGTH, MESSAGES.minLength);
  return z.object(Object.fromEntries(names.map((name) => [name, text])));
}

const outline = (element) => `${element.localName}(${[...element.children].map(outline).join('')})`;

/**
 * One form of one subject, beside a model of what it should hold: `values` for the flat kinds (`fields`,
 * `onChange`, `zod`) and `rows` for `list`.
 */
export class Stage {
  api = createRef();
  container = document.createElement('div');
  isMounted = false;
  edits = 0;

  constructor(subject, kind, size) {
    this.kind = kind;
    this.size = size;
    if (kind === 'list') {
      this.rows = Array.from({ length: size }, (_, id) => createRow(id));
      this.element = <subject.List api={this.api} rows={structuredClone(this.rows)} />;
      return;
    }
    this.names = Array.from({ length: size }, (_, index) => `f${index}`);
    this.typedName = this.names[size >> 1];
    this.pristine = Object.fromEntries(this.names.map((name) => [name, `text ${name}`]));
    this.values = { ...this.pristine };
    this.element = (
      <subject.Fields
        api={this.api}
        names={this.names}
        values={{ ...this.pristine }}
        schema={subject.createSchema?.(this.names) ?? (kind === 'zod' ? createSchema(this.names) : undefined)}
        onChange={kind === 'onChange' ? (data) => void (this.heard = data[this.typedName]) : undefined}
        onSubmit={async (data) => void this.submitted.push(data)}
      />
    );
    this.submitted = [];
  }

  /** Readies an empty React root, and returns the action that renders the form into it. */
  prepareMount() {
    document.body.append(this.container);
    this.root = createRoot(this.container);
    this.isMounted = true;
    return () => this.root.render(this.element);
  }

  unmount() {
    this.isMounted = false;
    this.root.unmount();
  }

  get inputs() {
    return [...this.container.querySelectorAll('input')];
  }

  get button() {
    return (this.foundButton ??= this.container.querySelector('button'));
  }

  /** The input in the middle of the form. */
  get typedInput() {
    return (this.foundInput ??= this.inputs[this.size >> 1]);
  }

  /** Does the browser's part of a keystroke, and returns the action that tells the page. */
  prepareTyping(text) {
    const input = this.typedInput;
    setNativeValue.call(input, text);
    if (this.values) this.values[this.typedName] = text;
    const event = new InputEvent('input', { bubbles: true, inputType: 'insertText', data: text.at(-1) });
    return () => input.dispatchEvent(event);
  }

  textsOf(data) {
    if (this.rows) return data.rows.flatMap((row) => COLUMNS.map((column) => row[column]));
    expectSame('the number of keys in the data', Object.keys(data).length, this.size);
    return this.names.map((name) => data[name]);
  }

  get expectedTexts() {
    return this.textsOf(this.values ?? { rows: this.rows });
  }

  /** Every subject must draw the same elements, under the same names. */
  checkMarkup() {
    const field = 'div(input()span())';
    const item = this.rows ? `div(${field.repeat(COLUMNS.length)})` : field;
    if (outline(this.container) !== `div(form(div(${item.repeat(this.size)})button()))`) {
      throw new Error(`the markup differs from the common one: ${this.container.innerHTML.slice(0, 400)}`);
    }
    const names =
      this.names ?? this.rows.flatMap((_, row) => COLUMNS.map((column) => `rows.${row}.${column}`));
    this.inputs.forEach((input, index) => {
      expectSame('a name', input.name.replace(/\[(\d+)\]/, '.$1'), names[index]);
      expectSame('whether an input has an id', !!input.id, true);
      // A schema does not tell formgrove what is required.
      if (this.kind !== 'zod') expectSame('aria-required', input.ariaRequired, 'true');
    });
  }

  checkInput(input, text) {
    expectSame(`the text of ${input.name}`, input.value, text);
    expectSame(`the error of ${input.name}`, input.nextSibling.textContent, errorOf(text) ?? '');
  }

  checkButton(texts) {
    expectSame("the button's disabled state", this.button.disabled, texts.some(errorOf));
  }

  checkData(data) {
    const actual = this.textsOf(data);
    const expected = this.expectedTexts;
    expectSame('the number of values in the data', actual.length, expected.length);
    expected.forEach((text, index) => expectSame(`value ${index} of the data`, actual[index], text));
  }

  checkPage() {
    const { inputs, expectedTexts } = this;
    expectSame('the number of inputs', inputs.length, expectedTexts.length);
    inputs.forEach((input, index) => this.checkInput(input, expectedTexts[index]));
    this.checkButton(expectedTexts);
  }

  checkAll() {
    this.checkPage();
    // Plain React keeps its state in the inputs' components and has no data to ask for.
    const { getData } = this.api.current;
    if (getData) this.checkData(getData());
  }
}
