import { ArrayOf, DemonButton, Form, useField } from 'formgrove';
import { createElement as h, createRef, StrictMode } from 'react';
import { act, create } from 'react-test-renderer';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true, IS_REACT_NATIVE_TEST_ENVIRONMENT: true });

let complaints;

beforeEach(() => {
  complaints = [];
  for (const method of ['error', 'warn'])
    jest.spyOn(console, method).mockImplementation((...args) => complaints.push(args));
});

afterEach(() => {
  jest.restoreAllMocks();
  expect(complaints).toEqual([]);
});

const WIRING = {
  propOnChange: 'onChangeText',
  propOnKeyPress: 'onSubmitEditing',
  getKeyFromKeyPressEvent: () => 'Enter',
};

function Field(props) {
  const [{ value, disabled, ...proxyProps }, { ref, showError, errorMessage }] = useField(props, WIRING);
  return h(
    'View',
    null,
    h('TextInput', { ...proxyProps, ref, value: String(value), editable: !disabled }),
    showError && h('Text', null, errorMessage),
  );
}

const Toggle = (props) =>
  h('Switch', useField(props, { checkable: true, propValue: 'value', propOnChange: 'onValueChange' })[0]);

const button = (type) =>
  h(DemonButton, { type, propOnClick: 'onPress' }, ({ onPress }) => h('Button', { name: type, onPress }));

// What a ref and an event's target are in React Native: an object with a few methods or, in newer
// versions, a read-only node that has a part of the DOM's interface.
const HOSTS = {
  'plain handles': (focus) => ({ focus }),
  'read-only nodes': (focus) => {
    const page = { nodeType: 9 };
    return {
      focus,
      nodeType: 1,
      tagName: 'RN:TextInput',
      ownerDocument: page,
      getRootNode: () => page,
      contains: () => false,
    };
  },
};

test('there is no DOM here', () => {
  expect([typeof window, typeof document, typeof HTMLElement]).toEqual(Array(3).fill('undefined'));
});

describe.each(Object.keys(HOSTS))('a renderer with %s', (kind) => {
  async function mount(props, ...children) {
    const focused = [];
    const onSubmit = jest.fn();
    const ref = createRef();
    const createNodeMock = (element) => HOSTS[kind](() => focused.push(element.props.name));
    const form = h(Form, { component: 'View', ref, onSubmit, ...props }, ...children);
    const { root } = await act(async () => create(h(StrictMode, null, form), { createNodeMock }));
    const find = (name) => root.find((node) => typeof node.type === 'string' && node.props.name === name);
    const target = HOSTS[kind](() => {});
    const event = { target, currentTarget: target, nativeEvent: {}, preventDefault() {} };
    return {
      form: ref.current,
      focused,
      root,
      shown: (name) => find(name).props.value,
      texts: () => root.findAllByType('Text').map((node) => node.children[0]),
      submitted: () => onSubmit.mock.calls.map(([data]) => data),
      fire: (name, handler, argument = event) => act(async () => find(name).props[handler](argument)),
    };
  }

  test('shows, edits, submits and resets', async () => {
    const app = await mount(
      { value: { name: 'Ada', age: 36 }, testID: 'form' },
      h(Field, { name: 'name' }),
      h(Field, { name: 'age', format: 'integer' }),
      h(Toggle, { name: 'news' }),
      button('submit'),
      button('reset'),
    );
    expect(Object.keys(app.root.findAllByType('View')[0].props).sort()).toEqual(['children', 'testID']);
    expect(['name', 'age', 'news'].map(app.shown)).toEqual(['Ada', '36', false]);
    await app.fire('age', 'onChangeText', '1,200');
    await app.fire('news', 'onValueChange', true);
    await app.fire('submit', 'onPress');
    expect(app.submitted()).toEqual([{ name: 'Ada', age: 1200, news: true }]);
    await app.fire('reset', 'onPress');
    expect(['name', 'age', 'news'].map(app.shown)).toEqual(['Ada', '36', false]);
  });

  test('shows an error on blur', async () => {
    const app = await mount({}, h(Field, { name: 'name', validation: () => 'No' }));
    await app.fire('name', 'onFocus');
    await app.fire('name', 'onChangeText', 'a');
    expect(app.texts()).toEqual([]);
    await app.fire('name', 'onBlur');
    expect(app.texts()).toEqual(['No']);
  });

  test('focuses the first invalid input', async () => {
    const fields = ['a', 'b', 'c'].map((name) => h(Field, { name, required: true }));
    const app = await mount({ value: { a: 'x' } }, ...fields, button('submit'));
    await app.fire('submit', 'onPress');
    expect([app.submitted(), app.focused, app.texts().length]).toEqual([[], ['b'], 2]);
  });

  test('submits once on the return key', async () => {
    const app = await mount({ value: { name: 'Ada' } }, h(Field, { name: 'name' }), button('submit'));
    await app.fire('name', 'onSubmitEditing');
    expect(app.submitted()).toEqual([{ name: 'Ada' }]);
  });

  test('runs lists and async checks', async () => {
    const asyncValidation = async (tag) => tag !== 'taken' || 'Taken';
    const rows = (names) => names.map((name) => h(Field, { key: name, name, asyncValidation }));
    const app = await mount({ value: { tags: ['a'] } }, h(ArrayOf, { name: 'tags' }, rows));
    await act(async () => app.form.array('tags').push('taken'));
    await act(() => app.form.submitAsync());
    expect([app.texts(), app.focused]).toEqual([['Taken'], ['tags[1]']]);
    await app.fire('tags[1]', 'onChangeText', 'b');
    await act(() => app.form.submitAsync());
    expect(app.submitted()).toEqual([{ tags: ['a', 'b'] }]);
  });
});
