export type { CurrencyOptions } from './layouts/notation';
export { TextInput, type TextInputProps } from './TextInput';
export { lowercase, remove, slug, titlecase, type Transform, uppercase } from './transforms';
export type { TextFieldProps } from './layouts/props';
export { useTextField } from './useTextField';

// @error mask The text does not fit the mask.
// @error mask.incomplete Some slots of the mask are empty.
// @error currency.precision {precision} An amount has more decimals than `precision`.
