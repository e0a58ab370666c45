export type { CurrencyOptions } from './layouts/notation';
export { TextInput, type TextInputProps } from './TextInput';
export { lowercase, remove, slug, titlecase, type Transform, uppercase } from './transforms';
export type { TextFieldProps } from './layouts/props';
export { useTextField } from './useTextField';
