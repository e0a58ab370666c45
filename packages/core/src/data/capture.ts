import type { ArrayNode } from '../nodes/ArrayNode';
import { Mark } from '../nodes/bits';
import type { FieldNode } from '../nodes/FieldNode';
import type { GroupNode } from '../nodes/GroupNode';
import type { Row } from '../nodes/rows';
import type { TreeNode } from '../nodes/TreeNode';
import type { AnyOptions } from '../options';
import type { Parts } from '../reactive/Tally';
import type { Failure } from '../validation/failure';
import { isEmpty, isObject } from '../values';
import type { Reading } from './reading';

/** Where nodes of several kinds share a key, the highest speaks for it. */
export const enum Presence {
  /** No component has rendered it, so it holds its value as it was given or set. */
  Unrendered,
  Gone,
  Active,
}

/**
 * An immutable picture of a node, from which its value and data can be worked out at any later time.
 * Taking one after an edit costs the edit's depth, as it shares all else with the one before.
 */
export interface Capture {
  readonly node: TreeNode;
  readonly presence: Presence;
  readonly props: AnyOptions;
  readonly withEmpty: boolean | 'auto';
  /** The pristine, default or last submitted value was not empty. */
  readonly hadValue: boolean;
  /** A field's pristine value or, while unrendered, whatever it holds. A group's `input`. */
  readonly base: unknown;
  readonly reading?: Reading;
  readonly parts?: Parts;
  readonly rows?: readonly Row[];
  readonly keepsUnrendered?: boolean;
  /** What its schema made of the data, if it passed. */
  readonly parsed?: { readonly value: unknown };
  /** What has been worked out from a group's picture so far. */
  readonly cache?: {
    children?: Map<string, Capture>;
    dataRows?: readonly Row[];
    collected: unknown[];
    filtered: unknown[];
    failure?: Failure;
  };
}

const withEmptyOf = ({ props, form }: TreeNode) => props.withEmpty ?? form.props.withEmpty ?? 'auto';

export function withSchemaOutput(capture: Capture): Capture {
  const result = capture.props.schema && capture.node.checks?.schemaResult;
  return result && 'value' in result ? { ...capture, parsed: result } : capture;
}

/** A field as its own schema is handed it. */
export function captureReading(node: FieldNode): Capture {
  const { reading, props } = node;
  const hadValue = reading.hadValue || (isEmpty(reading.output) && node.hasMark(Mark.SentValue));
  return {
    node,
    presence: Presence.Active,
    props,
    withEmpty: withEmptyOf(node),
    hadValue,
    base: node.given,
    reading,
  };
}

export function captureField(node: FieldNode): Capture {
  if (node.isActive) return withSchemaOutput(captureReading(node));
  const presence = node.wasRendered ? Presence.Gone : Presence.Unrendered;
  return { node, presence, props: node.props, withEmpty: 'auto', hadValue: false, base: node.raw };
}

const filled = /* @__PURE__ */ new WeakSet<object>();

/** Finding an object's first key lists them all, which an edit in a large group must not pay for. */
function hasInput({ input }: GroupNode): boolean {
  if (!isObject(input)) return !isEmpty(input);
  return filled.has(input) || (!isEmpty(input) && !!filled.add(input));
}

export function captureGroup(node: GroupNode, presence: Presence): Capture {
  node.observe();
  if (node.props.outputFilter) node.observeFunctions();
  return {
    node,
    presence,
    props: node.props,
    withEmpty: withEmptyOf(node),
    hadValue: hasInput(node) || node.hasMark(Mark.SentValue),
    base: node.input,
    parts: node.members.part,
    rows: node.kind === 'array' ? (node as ArrayNode).rows : undefined,
    keepsUnrendered: presence !== Presence.Active || node.keepsUnrendered,
    cache: { collected: [], filtered: [] },
  };
}
