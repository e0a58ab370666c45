import { computed } from 'mobx';
import { followsOthers } from '../data/reading';
import type { ArrayNode } from '../nodes/ArrayNode';
import type { FormNode } from '../nodes/FormNode';
import { isGroup, isWithin, nodeAt } from '../nodes/navigate';
import { ROW_NAME } from '../nodes/rows';
import type { TreeNode } from '../nodes/TreeNode';
import type { ErrorMap } from '../options';
import { isIndex, joinPath, type PathKey } from '../paths';
import { newAtom, signal } from '../reactive/signal';
import type { Failure } from '../validation/failure';
import { entriesOf, place, type Placement, placementOf, rowInData } from '../validation/placement';
import { isEqual, NONE } from '../values';

interface ServerError {
  readonly origin: TreeNode;
  /** With row names for positions, so that the error moves with its row. */
  readonly keys: readonly PathKey[];
  readonly text: string;
}

const NOWHERE: Placement = new Map();

/** Swaps each position in a path for the name of the row that was submitted there. */
function nameRows(origin: TreeNode, keys: readonly PathKey[]): PathKey[] {
  let node: TreeNode | undefined = origin;
  return keys.map((step) => {
    let key = step;
    if (node?.kind === 'array' && isIndex(step)) {
      const list = node as ArrayNode;
      key = (list.sentRows ? list.sentRows[Number(step)] : rowInData(list, Number(step)))?.name ?? step;
    }
    node =
      node && isGroup(node) && !(node.kind === 'array' && isIndex(key))
        ? nodeAt(node, joinPath('', key))
        : undefined;
    return key;
  });
}

/** An error about a row goes when the row does. */
function isAboutRemovedRow({ node, rest }: Failure): boolean {
  const [step] = rest!;
  return node!.kind === 'array' && ROW_NAME.test(String(step)) && !(node as ArrayNode).hasRow(step!);
}

/** The one stored kind of error. Where each is shown is derived, since fields come and go. */
export class ServerErrors {
  private readonly atom = newAtom();
  private errors: readonly ServerError[] = NONE;
  private prop: ErrorMap | null | undefined;
  private propSubmitCount = 0;

  private readonly placed = computed(() => {
    this.atom.reportObserved();
    const failures = this.errors
      .map((error) => this.locate(error))
      .filter((failure) => !isAboutRemovedRow(failure));
    return placementOf(failures);
  });

  get placement(): Placement {
    this.atom.reportObserved();
    return this.errors.length ? this.placed.get() : NOWHERE;
  }

  /** Replaces the errors of a subtree. */
  replace(origin: TreeNode, errors: ErrorMap | null | undefined): void {
    const added = entriesOf(errors ?? {}).map(({ keys, text }) => ({
      origin,
      keys: nameRows(origin, keys),
      text,
    }));
    this.keep((error) => !isWithin(this.locate(error).node, origin), added);
  }

  /** The same errors in a new object are news only if a submit has cleared them since. */
  updateProp(form: FormNode, errors: ErrorMap | null | undefined): void {
    const { count } = form.submission.current;
    const isNews =
      errors !== this.prop && (count !== this.propSubmitCount || !isEqual(errors ?? {}, this.prop ?? {}));
    const hadErrors = !!this.prop;
    this.prop = errors;
    if (!isNews || (!errors && !hadErrors)) return;
    this.propSubmitCount = count;
    this.replace(form, errors);
  }

  /** Drops the errors about a node that has changed, and about the groups around it. */
  clearFor(changed: TreeNode): void {
    this.keep((error) => {
      const { node, rest } = this.locate(error);
      if (!rest!.length) return !isWithin(changed, node!);
      // The items of a checkbox list have no fields of their own.
      return !(node === changed && node.attachments.some(({ options }) => options.type === 'checkbox'));
    });
  }

  /** Runs an edit, and drops the errors of the fields that follow it to another value. */
  clearForFollowers(edit: () => void): void {
    const followers = [...this.placement.keys()].filter(({ props }) => followsOthers(props));
    const before = followers.map((node) => node.getValue());
    edit();
    followers.forEach((node, index) => isEqual(node.getValue(), before[index]) || this.clearFor(node));
  }

  private keep(test: (error: ServerError) => boolean, added: readonly ServerError[] = NONE): void {
    if (!this.errors.length && !added.length) return;
    const kept = this.errors.filter(test);
    if (kept.length === this.errors.length && !added.length) return;
    this.errors = [...kept, ...added];
    signal(this.atom);
  }

  private locate({ origin, keys, text }: ServerError): Failure {
    return place(origin, keys, { code: 'server', text }, false);
  }
}
