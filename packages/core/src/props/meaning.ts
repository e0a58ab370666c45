// What a field's props say about the kind of input that it is.
import type { Format } from '../formats';
import type { Props } from './options';

export const formatOf = ({ format, type }: Props): Format | undefined =>
  format ?? (type === 'number' ? type : undefined);

export const isCheckable = ({ type }: Props): boolean => type === 'checkbox' || type === 'radio';

export const isChoice = (props: Props): boolean => isCheckable(props) || props.type === 'select';

/** A checkbox with no value of its own, which gives `true` or `false`. */
export const isToggle = ({ type, value }: Props): boolean => type === 'checkbox' && value === undefined;

/** What a box or a radio stands for while it is checked. */
export const checkedValueOf = ({ value }: Props): unknown => (value !== undefined ? value : true);

export const holdsList = ({ multiple, type }: Props): boolean => !!multiple && type !== 'email';

export const isDerived = ({ type, value }: Props): boolean => type === 'hidden' && value !== undefined;

/** Its value may change with other fields, and no edit of its own. */
export const followsOthers = (props: Props): boolean =>
  isDerived(props) || typeof props.defaultValue === 'function';

/** Its reading calls the user's code, which may look at any observable. */
export const readingCallsCode = (props: Props): boolean =>
  !!(props.inputFilter ?? props.outputFilter ?? props.preFormat ?? props.formatFunc) ||
  typeof props.defaultValue === 'function' ||
  typeof props.value === 'function';

/** Its synchronous rules do. */
export const rulesCallCode = (props: Props): boolean =>
  !!(props.validation ?? props.warning ?? props.preValidate ?? props.schema) ||
  typeof props.required === 'function';

/** What is typed into it must never be stored. */
export const isSecret = ({ type, autoComplete }: Props & { autoComplete?: unknown }): boolean =>
  type === 'password' ||
  (!!autoComplete && /-password|one-time-code|cc-(number|csc)/i.test(`${autoComplete}`));
