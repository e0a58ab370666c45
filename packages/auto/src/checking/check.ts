// Holds an object to its JSON Schema, and leads each error to its field.
import type { AnyNode } from 'formgrove';
import { type Dictionary, edits, type Failure, joinPath } from '../core';
import { coded } from '../messages';
import type { ObjectView } from '../model/ObjectView';
import type { Schema } from '../schema/json';
import type { Shape } from '../schema/Shape';
import { unionOf } from '../schema/union';
import { everyProperty } from '../schema/variant';
import { type Chooser, type Issue, issuesIn } from './issues';
import { isActive, Spot } from './Spot';

export interface Subject {
  readonly schema: Schema;
  readonly root: Shape;
  view(): ObjectView;
  /** A function lays out the fields, and may leave some out. */
  readonly isLaidOut: boolean;
}

/** Nobody could mend an error here. A hidden field is a disabled one. */
function isOutOfReach(node: AnyNode): boolean {
  for (let at: AnyNode | undefined = node; at; at = at.parent as AnyNode | undefined)
    if ((at.parent && at.options.disabled) || (at.options.readOnly && !node.isDirty)) return true;
  return false;
}

/** An error that leaves nothing else to be said of a value. */
const isFinal = ({ code }: Pick<Failure, 'code'>) => /^(required|type|format\..*|duplicateKey)$/.test(code);

/** What is new to a node, once each. A control checks the rules that it is handed, and text that cannot be read. */
function freshOf(issues: readonly Issue[], own: readonly Failure[]): Issue[] {
  if (own.some(isFinal)) return [];
  const final =
    issues.find(({ code }) => code === 'required') ??
    issues.find(({ code }) => code === 'enum') ??
    issues.find(isFinal);
  if (final && own.length) return [];
  return (final ? [final] : issues).filter(
    (issue, _, all) =>
      !own.some(({ code }) => code === issue.code) && issue === all.find(({ code }) => code === issue.code),
  );
}

function dataOf(view: ObjectView): Dictionary {
  const data = view.settle(view.node.get('') as Dictionary);
  const named = everyProperty(view.shape);
  return view.isShared ? Object.fromEntries(Object.entries(data).filter(([key]) => named.has(key))) : data;
}

/** Once the `AutoForm` `isGone`, only what `keepUnmounted` has kept of it still counts. */
export function check({ schema, view: read, isLaidOut }: Subject, isGone: boolean): Failure[] {
  const view = read();
  const top = Spot.of(view);
  const choose: Chooser = (holder, keys) => {
    const [{ shape, view: object }, rest] = top.find(keys);
    if (rest.length || !shape) return undefined;
    const drawn = (holder.oneOf ?? holder.anyOf!).findIndex((member) => shape.parts.all.includes(member));
    if (drawn >= 0) return drawn;
    return object && shape.parts.unions.has(holder) ? unionOf(shape)?.tag?.key : undefined;
  };

  const bySpot = new Map<string, { spot: Spot; rest: Issue['keys']; issues: Issue[] }>();
  for (const issue of issuesIn(schema, dataOf(view), choose)) {
    const [spot, below] = top.find(issue.keys, issue.isAboutKey);
    // One control takes all that is below a field, and a list of checkboxes has no rows.
    const rest = spot.view ? below.map(String) : [];
    if (spot === top) {
      const isOthers = rest.length > 0 && isActive(view.node.at(joinPath('', rest[0]!)));
      if (isGone || isOthers || (isLaidOut && rest.length)) continue;
    }
    const id = JSON.stringify([spot.steps, rest]);
    if (!bySpot.get(id)?.issues.push(issue)) bySpot.set(id, { spot, rest, issues: [issue] });
  }

  return [...bySpot.values()].flatMap(({ spot: { node, steps }, rest, issues }) => {
    if (isOutOfReach(node) || (isGone && edits.read(node).presence.name !== 'kept')) return [];
    const own = node === view.node || rest.length ? [] : edits.read(node).failures;
    return freshOf(issues, own).map(({ code, params }) => ({
      ...coded(code, params),
      keys: [...steps, ...rest],
    }));
  });
}
