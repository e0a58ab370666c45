import type { Props } from './options';

interface Prop {
  /**
   * Who reads it. A change of it has the node read, judged and assembled anew, unless it is the `form`'s or an
   * `action`'s: those look at their props when they act.
   */
  readonly readBy: 'reading' | 'rules' | 'data' | 'display' | 'action' | 'form';
  /** On a group it bears on all that is below, so a change of it has that worked out anew too. */
  readonly inherited?: true;
  /** An input hands it on to its element or widget. */
  readonly reachesElement?: true;
}

/** Every prop that the kit knows. Any other is the element's alone. */
const PROPS: Record<keyof Props, Prop> = {
  type: { readBy: 'reading', reachesElement: true },
  value: { readBy: 'reading', reachesElement: true },
  multiple: { readBy: 'reading', reachesElement: true },
  defaultValue: { readBy: 'reading' },
  defaultChecked: { readBy: 'reading' },
  inputFilter: { readBy: 'reading' },
  trim: { readBy: 'reading' },
  preFormat: { readBy: 'reading' },
  format: { readBy: 'reading' },
  formatFunc: { readBy: 'reading' },
  locale: { readBy: 'reading', inherited: true },
  timeZone: { readBy: 'reading', inherited: true },

  disabled: { readBy: 'rules', inherited: true, reachesElement: true },
  readOnly: { readBy: 'rules', inherited: true, reachesElement: true },
  required: { readBy: 'rules' },
  enum: { readBy: 'rules' },
  pattern: { readBy: 'rules' },
  minLength: { readBy: 'rules' },
  maxLength: { readBy: 'rules' },
  min: { readBy: 'rules', reachesElement: true },
  max: { readBy: 'rules', reachesElement: true },
  step: { readBy: 'rules', reachesElement: true },
  minimum: { readBy: 'rules' },
  maximum: { readBy: 'rules' },
  exclusiveMinimum: { readBy: 'rules' },
  exclusiveMaximum: { readBy: 'rules' },
  multipleOf: { readBy: 'rules' },
  minItems: { readBy: 'rules' },
  maxItems: { readBy: 'rules' },
  uniqueItems: { readBy: 'rules' },
  preValidate: { readBy: 'rules' },
  warning: { readBy: 'rules' },
  debounce: { readBy: 'rules' },
  validationKey: { readBy: 'rules' },
  // These three may put errors on the fields below.
  validation: { readBy: 'rules', inherited: true },
  asyncValidation: { readBy: 'rules', inherited: true },
  schema: { readBy: 'rules', inherited: true },

  outputFilter: { readBy: 'data' },
  omit: { readBy: 'data' },
  withEmpty: { readBy: 'data', inherited: true },
  preserve: { readBy: 'data', inherited: true },

  id: { readBy: 'display', reachesElement: true },
  label: { readBy: 'display', reachesElement: true },
  messages: { readBy: 'display', inherited: true },
  showErrors: { readBy: 'display', inherited: true },

  keepUnmounted: { readBy: 'action', inherited: true, reachesElement: true },
  defaultItem: { readBy: 'action', reachesElement: true },
  onChange: { readBy: 'action', reachesElement: true },
  noteFor: { readBy: 'action' },

  initialEdits: { readBy: 'form' },
  inherited: { readBy: 'form' },
  keepDirty: { readBy: 'form' },
  errors: { readBy: 'form' },
  submitInvalid: { readBy: 'form' },
  onSubmit: { readBy: 'form' },
  onInvalidSubmit: { readBy: 'form' },
  onSubmitError: { readBy: 'form' },
  onValid: { readBy: 'form' },
  onInvalid: { readBy: 'form' },
  onValidChange: { readBy: 'form' },
};

const TABLE: ReadonlyMap<string, Prop> = new Map(Object.entries(PROPS));

export const propNamed = (name: string): Prop | undefined => TABLE.get(name);

/** Whether an input hands a prop on. The names of the form's props mean nothing to an input. */
export function reachesInput(name: string): boolean {
  const prop = TABLE.get(name);
  return !prop || prop.reachesElement || prop.readBy === 'form';
}

/** Whether a form hands a prop to its element. */
export const reachesForm = (name: string): boolean => !TABLE.has(name) || name === 'id' || name === 'label';
