import { formatMessages } from '../formats';
import type { TreeNode } from '../nodes/TreeNode';
import { readKey } from '../paths';
import type { Messages } from '../options';
import type { Failure } from './failure';

const DEFAULTS: Record<string, string> = {
  ...formatMessages,
  required: 'This is required.',
  enum: 'Choose one of the allowed values.',
  pattern: 'This is not in the expected form.',
  email: 'Enter an e-mail address, such as name@example.com.',
  url: 'Enter a web address, such as https://example.com.',
  minLength: 'Use at least {min} characters.',
  maxLength: 'Use at most {max} characters.',
  minimum: 'This must be at least {min}.',
  maximum: 'This must be at most {max}.',
  min: 'This must be at least {min}.',
  max: 'This must be at most {max}.',
  exclusiveMinimum: 'This must be more than {min}.',
  exclusiveMaximum: 'This must be less than {max}.',
  multipleOf: 'Use a multiple of {step}.',
  minItems: 'Add at least {min}.',
  maxItems: 'Keep at most {max}.',
  uniqueItems: 'Remove the duplicates.',
};

/**
 * A param as the person would type it, so that a bound of 1.5 does not mislead where 1.500 is a thousand and
 * a half.
 */
function spell(value: unknown, locale: string | undefined): string {
  if (Array.isArray(value)) return value.map((item) => spell(item, locale)).join(', ');
  if (value instanceof Date) return value.toLocaleString(locale);
  if (typeof value !== 'number' || !locale) return String(value);
  return value.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 20 });
}

export function messageFor(node: TreeNode, failure: Failure): string {
  if (failure.text) return failure.text;
  let message: Messages[string];
  for (let holder: TreeNode | undefined = node; holder && !message; holder = holder.parent) {
    if (!holder.props.messages) continue;
    holder.observeFunctions();
    message = readKey(holder.props.messages, failure.code) as Messages[string];
  }
  message ??=
    failure.template ?? (readKey(DEFAULTS, failure.code) as string | undefined) ?? 'This is not valid.';

  const { label } = node.props;
  const params = { label: typeof label === 'string' ? label : labelFor(node), ...failure.params };
  if (typeof message === 'function') return message(params);
  return message.replace(/\{(\w+)\}/g, (placeholder, key: string) => {
    const value = readKey(params, key);
    return value === undefined ? placeholder : spell(value, node.setting('locale'));
  });
}

/** What stands in for a missing label: the key, or for a row that of its list. */
const labelFor = (node: TreeNode): string =>
  node.parent?.kind === 'array' ? labelFor(node.parent) : node.key;
