import type { Row } from '../nodes/rows';
import { writeKey } from '../paths';
import type { Parts } from '../reactive/Tally';
import { failureFrom } from '../validation/failure';
import { type Dictionary, isEmpty, isHollow, isObject } from '../values';
import { type Capture, Presence } from './capture';
import { holdsList, isToggle } from './reading';

/** The ways to look at a tree. */
export const enum View {
  /** What the inputs show. */
  Value,
  /** The data, before any schema. */
  Data,
  /** The data with its `omit` fields. */
  Rules,
  /** What is submitted: nodes with a schema give its output. */
  Submit,
  /** Like `Submit`, as a schema further up is handed it. */
  Schema,
}

function childrenOf({ cache, parts }: Capture): Map<string, Capture> {
  if (cache!.children) return cache!.children;
  const children = (cache!.children = new Map<string, Capture>());
  const add = (part: Capture | Parts): void => {
    if (!('node' in part)) return part.forEach(add);
    const rival = children.get(part.node.key);
    if (!rival || rival.presence < part.presence) children.set(part.node.key, part);
  };
  add(parts!);
  return children;
}

/** Visits a picture and its active descendants. */
export function walkCapture(capture: Capture, visit: (capture: Capture) => void): void {
  visit(capture);
  if (!capture.parts) return;
  for (const child of childrenOf(capture).values())
    if (child.presence === Presence.Active) walkCapture(child, visit);
}

const rawOf = (capture: Capture) => (capture.parts ? collect(capture, View.Value) : capture.base);

const isBlank = (capture: Capture, data: unknown) =>
  isEmpty(data) || (data === false && capture.withEmpty === false && isToggle(capture.props));

/** What a node gives its parent object, or `undefined` if it is left out. */
function shareOf(capture: Capture, view: View): unknown {
  if (view === View.Value) return capture.reading ? capture.reading.value : collect(capture, view);
  if (capture.props.omit && view !== View.Rules) return undefined;
  if (capture.parsed && view >= View.Submit) return capture.parsed.value;
  return ownShareOf(capture, view);
}

/** Like `shareOf`, before the node's own schema. */
export function ownShareOf(capture: Capture, view: View): unknown {
  const { withEmpty, base } = capture;
  const data = dataOf(capture, view);
  if (withEmpty === true || !isBlank(capture, data)) return data;
  if (view !== View.Schema) return withEmpty && capture.hadValue ? data : undefined;
  if (capture.parts || holdsList(capture.props) || Array.isArray(data)) return data;
  return withEmpty && isEmpty(base) ? base : undefined;
}

/** A group that gives nothing but `false` for boxes that nobody has ticked. */
function hasOnlyUntickedBoxes(group: Capture): boolean {
  if (!group.parts || group.rows || group.props.outputFilter) return false;
  const children = childrenOf(group);
  return Object.entries(collect(group, View.Data) as Dictionary).every(([key, value]) => {
    const child = children.get(key);
    if (child?.presence !== Presence.Active || child.withEmpty === true) return false;
    return child.parts
      ? hasOnlyUntickedBoxes(child)
      : value === false && isToggle(child.props) && !child.hadValue;
  });
}

/** Whether a row is in the data. A new one is not until something is in it. */
export function countsAsRow(row: Row, child: Capture | undefined, keepsAll: boolean): boolean {
  if (child?.presence !== Presence.Active)
    return !row.isAdded || keepsAll || !isHollow(child ? rawOf(child) : row.given);
  if (child.props.omit) return false;
  if (child.withEmpty === true || (child.withEmpty && !row.isAdded)) return true;
  return !isBlank(child, dataOf(child, View.Data)) && !(row.isAdded && hasOnlyUntickedBoxes(child));
}

/** The rows that are in a list's data, in order. */
export function dataRowsOf(capture: Capture): readonly Row[] {
  if (capture.cache!.dataRows) return capture.cache!.dataRows;
  const children = childrenOf(capture);
  const keepsAll = capture.node.form.props.withEmpty === true;
  const counts = capture.rows!.map((row) => countsAsRow(row, children.get(row.name), keepsAll));
  const last = counts.lastIndexOf(true);
  return (capture.cache!.dataRows = capture.rows!.filter(
    (row, index) => counts[index] || (row.isPinned && index < last),
  ));
}

function collectList(capture: Capture, view: View): unknown[] {
  const children = childrenOf(capture);
  return (view === View.Value ? capture.rows! : dataRowsOf(capture)).map((row) => {
    const child = children.get(row.name);
    if (child?.presence !== Presence.Active) {
      const raw = child ? rawOf(child) : row.given;
      return view === View.Value ? raw : (raw ?? null);
    }
    return view === View.Value || (child.parsed && view >= View.Submit)
      ? shareOf(child, view)
      : dataOf(child, view);
  });
}

function collectObject(capture: Capture, view: View): Dictionary {
  const { base, keepsUnrendered } = capture;
  const children = childrenOf(capture);
  const result: Dictionary = {};
  const put = (key: string, value: unknown) => value !== undefined && writeKey(result, key, value);
  if (keepsUnrendered && isObject(base)) {
    for (const key of Object.keys(base)) if (!children.has(key)) put(key, base[key]);
  }
  for (const [key, child] of children) {
    if (child.presence === Presence.Active) put(key, shareOf(child, view));
    else if (
      keepsUnrendered &&
      (child.presence === Presence.Unrendered || capture.presence !== Presence.Active)
    ) {
      put(key, rawOf(child));
    }
  }
  return result;
}

/** A group's children put together, before its own `outputFilter`. */
export function collect(capture: Capture, view: View): unknown {
  return (capture.cache!.collected[view] ??= (capture.rows ? collectList : collectObject)(capture, view));
}

/**
 * Whether a group's data is not empty. One child with a value tells, so it is seldom put together for this.
 */
export function holdsData(capture: Capture): boolean {
  for (const child of capture.rows ? [] : childrenOf(capture).values())
    if (child.presence === Presence.Active && shareOf(child, View.Data) !== undefined) return true;
  return !isEmpty(collect(capture, View.Data));
}

/**
 * A node's data after its `outputFilter`. One that throws leaves the data as it is, and its failure behind.
 */
export function dataOf(capture: Capture, view: View): unknown {
  const { reading, cache, props } = capture;
  if (reading) return reading.output;
  const data = collect(capture, view);
  if (!props.outputFilter) return data;
  if (!(view in cache!.filtered)) {
    try {
      cache!.filtered[view] = props.outputFilter(data);
    } catch (cause) {
      cache!.filtered[view] = data;
      cache!.failure = failureFrom(cause, 'outputFilter');
    }
  }
  return cache!.filtered[view];
}

/** What a whole form submits. */
export const outputOf = (capture: Capture): unknown =>
  capture.parsed ? capture.parsed.value : dataOf(capture, View.Submit);
