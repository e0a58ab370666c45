import { useField } from 'formgrove';
import { mount, run } from './setup';

let widget;

function NumberWidget(props) {
  [widget] = useField(props, { valueAsNumber: true });
  return null;
}

test.each([
  [undefined, NaN],
  [null, NaN],
  [0, 0],
  [1234.5, 1234.5],
  [1e21, 1e21],
  [1e-7, 1e-7],
  ['1.500', 1.5],
])('valueAsNumber hands %p over as %p, in any locale', (n, shown) => {
  for (const format of [undefined, 'number']) {
    const { form, unmount } = mount(<NumberWidget name="n" format={format} />, {
      value: { n },
      locale: 'de',
    });
    expect([widget.value, widget.type, form.isValid]).toEqual([shown, undefined, true]);
    unmount();
  }
});

test('NaN from the widget is a blank, and a number is judged as one', () => {
  const { form, submit } = mount(<NumberWidget name="n" required max={5} />, {
    value: { n: 1 },
    locale: 'de',
  });
  const errorsFor = (n) => (run(() => widget.onChange(n)), form.errors.map(({ code }) => code));
  expect([errorsFor(NaN), widget.value, errorsFor(6), errorsFor(1.125)]).toEqual([
    ['required'],
    NaN,
    ['max'],
    [],
  ]);
  expect([widget.value, submit()]).toEqual([1.125, { n: 1.125 }]);
});

test('saved text that is no number is an error, as the widget cannot show it', () => {
  const { submit } = mount(<NumberWidget name="n" />, { value: { n: 'many' } });
  expect([widget.value, submit()]).toEqual([NaN, undefined]);
});
