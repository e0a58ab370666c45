import { fireEvent, screen } from '@testing-library/react';
import { ArrayOf, Demon, ObjectOf, useField } from 'formgrove';
import { blur, input, mount, run, type } from './setup';

describe.each([
  [
    'Demon',
    ({ wiring, draw, ...props }) => (
      <Demon forwardedProps={props} {...wiring}>
        {draw}
      </Demon>
    ),
  ],
  [
    'useField',
    function Hooked({ wiring, draw, ...props }) {
      return draw(...useField(props, wiring));
    },
  ],
])('%s', (_, Custom) => {
  function plug(props, formProps, draw = () => null) {
    const seen = {};
    const record = (proxy, state) => (
      Object.assign(seen, { proxy, state: { ...state } }),
      draw(proxy, state)
    );
    const view = mount(
      <ObjectOf name="g">
        <Custom name="a" draw={record} {...props} />
      </ObjectOf>,
      formProps,
    );
    return Object.assign(seen, view);
  }

  test("proxyProps hold the forwarded props less the kit's own, and the full name", () => {
    const { proxy } = plug({
      label: 'A',
      placeholder: 'p',
      format: 'integer',
      minimum: 1,
      trim: true,
      defaultValue: 2,
    });
    expect(Object.keys(proxy).sort().join(' ')).toBe(
      'id label name onBlur onChange onFocus onKeyPress placeholder value',
    );
    expect([proxy.name, String(proxy.value)]).toEqual(['g.a', '2']);
  });

  test("the state follows the field, and the user's own handlers run", () => {
    const own = { onChange: jest.fn(), onBlur: jest.fn(), onFocus: jest.fn() };
    const field = plug({ required: true, minLength: 2, ...own }, {}, (proxy) => <input {...proxy} />);
    const flags = () =>
      Object.keys(field.state)
        .filter((key) => field.state[key] === true)
        .sort()
        .join(' ');
    expect(flags()).toBe('isInvalid isRequired');
    fireEvent.focus(input(0));
    type(0, 'x');
    expect(flags()).toBe('isDirty isFocused isInvalid isRequired isTouched');
    blur(0);
    expect(flags()).toBe('isDirty isInvalid isRequired isTouched showError');
    expect(field.state.errors).toMatchObject([{ path: 'g.a', code: 'minLength' }]);
    run(() => field.state.setValue('xy'));
    expect([flags(), field.state.errorMessage]).toEqual(['isDirty isRequired isTouched isValid', '']);
    expect(Object.values(own).map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
  });

  test.each([[new Date(5)], [0], [false], [['x']], [{ label: 'A', target: { id: 1 } }]])(
    'a first argument that is no event is the value: %j',
    (value) => {
      const field = plug({});
      run(() => field.proxy.onChange(value, 'more'));
      expect([field.proxy.value, field.submit()]).toEqual([value, { g: { a: value } }]);
    },
  );

  test('every prop and getter can be renamed', () => {
    const wiring = {
      propValue: 'text',
      propOnChange: 'onText',
      propOnBlur: 'onLeave',
      propOnKeyPress: 'onKey',
      getValueFromChangeEvent: (_, text) => text,
      getKeyFromKeyPressEvent: ({ code }) => code,
    };
    const field = plug({ wiring, minLength: 2 });
    run(() => field.proxy.onText(null, 'x'));
    run(() => field.proxy.onLeave());
    expect([field.proxy.text, field.state.showError]).toEqual(['x', true]);
    run(() => field.proxy.onText(null, 'xy'));
    run(() => field.proxy.onKey({ code: 'Enter' }));
    expect(field.onSubmit.mock.calls.map(([data]) => data)).toEqual([{ g: { a: 'xy' } }]);
  });

  test('checkable and isRadio give checked', () => {
    const box = plug({ wiring: { checkable: true, getCheckedFromChangeEvent: (state) => state === 'on' } });
    run(() => box.proxy.onChange('on'));
    const radio = plug({ wiring: { checkable: true, isRadio: true }, value: 2 });
    run(() => radio.proxy.onChange(true));
    expect([box, radio].map(({ proxy, submit }) => [proxy.checked, submit().g.a])).toEqual([
      [true, true],
      [true, 2],
    ]);
  });

  test("the state's ref names what takes focus", () => {
    const { submit } = plug({ required: true }, {}, (_, { ref }) => <button ref={ref} />);
    submit();
    expect(document.activeElement).toBe(screen.getByRole('button'));
  });

  test("an error's path follows its row", () => {
    const draw = (_, { errors }) => errors.map(({ path }) => path).join();
    const { form, container } = mount(
      <ArrayOf name="list">
        {(names) => names.map((n) => <Custom key={n} name={n} draw={draw} minLength={2} />)}
      </ArrayOf>,
      { value: { list: ['x'] } },
    );
    run(() => form.array('list').insert(0, 'ok'));
    expect(container.textContent).toBe('list[1]');
  });
});
