import { FORMATS, isFormat } from '../formats';
import type { AnyOptions } from '../options';
import { isEqual, isObject, misuse, quote, toList, warnOnce } from '../values';
import type { TreeNode } from './TreeNode';

/** A component's hold on a node. */
export interface Attachment {
  options: AnyOptions;
  /** Takes in what reached its input without an event. Only inputs have it. */
  adopt?(): void;
}

export const NO_OPTIONS: AnyOptions = Object.freeze({});

/** What a change of options asks for. */
export const Effect = {
  /** Functions were replaced, perhaps by the same code. */
  Functions: 1,
  Own: 2,
  Descendants: 4,
} as const;

/** The props of a group that its descendants inherit, or get errors from. */
const REACHES_DOWN = new Set(
  'disabled readOnly locale showErrors withEmpty preserve messages schema validation asyncValidation'.split(
    ' ',
  ),
);

/** The props that belong to the kit, and never to an element. */
export const KIT_PROPS: ReadonlySet<string> = new Set(
  `inputFilter outputFilter withEmpty omit required preValidate validation asyncValidation debounce
validationKey warning schema messages showErrors locale defaultValue defaultChecked format formatFunc
preFormat trim enum pattern minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum
multipleOf minItems maxItems uniqueItems preserve`.split(/\s/),
);

const WATCHED = new Set([
  ...KIT_PROPS,
  ...REACHES_DOWN,
  'type',
  'value',
  'multiple',
  'min',
  'max',
  'label',
  'id',
]);

const isCode = (value: unknown) => toList(value).some((item) => typeof item === 'function');

function effectOf(key: string, before: unknown, after: unknown): number {
  if (before === after || !WATCHED.has(key)) return 0;
  if (key === 'label' && isObject(before) && isObject(after)) return 0;
  if (key === 'schema' ? before && after : isCode(before) && isCode(after)) return Effect.Functions;
  if (key !== 'schema' && isEqual(before, after)) return 0;
  if (key === 'messages' && before && after) return Effect.Functions;
  return Effect.Own | Effect.Functions | (REACHES_DOWN.has(key) ? Effect.Descendants : 0);
}

export function compareOptions(before: AnyOptions, after: AnyOptions, ignored?: string): number {
  let effect = 0;
  for (const key in { ...before, ...after }) {
    if (key !== ignored)
      effect |= effectOf(key, before[key as keyof AnyOptions], after[key as keyof AnyOptions]);
  }
  return effect;
}

export function assertOptions(node: TreeNode, { format, locale }: AnyOptions): void {
  if (locale && locale !== node.props.locale) {
    try {
      Intl.getCanonicalLocales(locale);
    } catch {
      throw misuse(
        `${quote(node.path)} has the malformed locale "${locale}". Write a language tag, such as de-DE.`,
      );
    }
  }
  if (format !== undefined && !isFormat(format)) {
    throw misuse(
      `${quote(node.path)} has the unknown format "${String(format)}". Use ${FORMATS.join(', ')}, or formatFunc.`,
    );
  }
}

/** Later sources win, except with `undefined`. */
export function overlay<T extends object>(...sources: T[]): T {
  const entries = sources.flatMap((source) => Object.entries(source));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

/** The options of a node that several components share: radios, or two views of one field. */
export function mergeOptions(node: TreeNode, all: AnyOptions[]): AnyOptions {
  if (all.length < 2) return all[0] ?? NO_OPTIONS;
  if (process.env.NODE_ENV !== 'production') {
    if (new Set(all.filter(({ type }) => type !== 'radio').map(({ format }) => format)).size > 1) {
      warnOnce(
        node,
        `The inputs of ${quote(node.path)} disagree about its format. Give each the same format.`,
      );
    }
    if (new Set(all.filter(({ type }) => type === 'checkbox').map(({ value }) => String(value))).size > 1) {
      warnOnce(
        node,
        `Several checkboxes are named ${quote(node.path)}. To collect a list, put them under <ArrayOf>.`,
      );
    }
  }
  const merged = overlay(...[...all].reverse());
  const checked = all.find((options) => options.defaultChecked);
  return {
    ...merged,
    ...(checked && { defaultChecked: true, value: checked.value }),
    required: all.find((options) => options.required)?.required,
    disabled: all.every((options) => options.disabled),
    readOnly: all.every((options) => options.readOnly),
  };
}
