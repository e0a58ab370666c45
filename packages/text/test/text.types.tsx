import { typedForm } from 'formgrove';
import { slug, type TextFieldProps, TextInput, type TextInputProps, useTextField } from 'formgrove/text';
import { createRef } from 'react';

const inputs = { TextInput };
const F = typedForm<{ phone: string; price: number }, typeof inputs>(inputs);

export const Phone = (props: TextInputProps) => <TextInput {...props} mask="999" />;

export function Area(props: TextFieldProps) {
  const [{ label, ...proxyProps }] = useTextField(props);
  return <textarea {...proxyProps} />;
}

export const accepted = [
  <TextInput name="a" transform={[slug, (text) => text.trim()]} ref={createRef<HTMLInputElement>()} />,
  <TextInput name="a" mask="99" validation={(data) => data.startsWith('1')} />,
  <TextInput
    name="a"
    currency="EUR"
    validation={(data) => data > 0}
    outputFilter={(data) => data?.toFixed()}
  />,
  <TextInput name="a" currency={{ prefix: '$', decimalSeparator: ',' }} warning={(data) => data.toFixed()} />,
  <TextInput name="a" mask="99" format="integer" validation={(data) => data % 2 === 0} />,
  <TextInput name="a" mask="9 9" formatFunc={(text) => text.split(' ')} validation={(data) => data.join()} />,
  <TextInput name="a" preValidate={(data) => data.length} validation={(data) => data > 1} />,
  <F.TextInput name="phone" mask="999" unmask validation={(data) => data.startsWith('1')} />,
  <F.TextInput name="price" currency="EUR" validation={(data) => data > 0} />,
];

export const refused = [
  // @ts-expect-error An amount is a number.
  <TextInput name="a" currency="EUR" validation={(data) => data.startsWith('1')} />,
  // @ts-expect-error A transform is a function.
  <TextInput name="a" transform="uppercase" />,
  // @ts-expect-error The data has no such key.
  <F.TextInput name="fax" mask="999" />,
];
