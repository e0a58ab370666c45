import { readErrors } from '../answers';
import {
  type ArrayNode,
  type BaseNode,
  isGroup,
  isWordForGroup,
  nodeAt,
  place,
  type Placed,
  type Placement,
  placementOf,
  ROW_NAME,
  type TreeNode,
} from '../nodes';
import { formatPath, isIndex, joinPath, type PathKey } from '../paths';
import { type Failure, followsOthers } from '../props';
import { computed, newAtom, signal, untracked } from '../reactive';
import { isEqual, NONE } from '../values';

interface ServerError extends Failure {
  readonly origin: BaseNode;
}

/** Swaps each position in a path for the name of the row that was submitted there, so that the error moves with it. */
function nameRows(origin: TreeNode, keys: readonly PathKey[]): PathKey[] {
  let node: TreeNode | undefined = origin;
  return keys.map((step) => {
    if (!node || !isGroup(node)) return step;
    if (isWordForGroup(node, step)) return step;
    let key = step;
    if (node.kind === 'array' && isIndex(step)) {
      const { sent } = (node as ArrayNode).list;
      key = (sent ? sent[Number(step)]?.name : node.rowInData!(Number(step))) ?? step;
    }
    node = node.kind === 'array' && isIndex(key) ? undefined : nodeAt(node, joinPath('', key));
    return key;
  });
}

const locate = (error: ServerError): Placed => place(error.origin, error, true);

/** An error about a row goes when the row does. */
const isAboutRemovedRow = ({ node, keys: [step] = [] }: Placed): boolean =>
  node!.kind === 'array' && ROW_NAME.test(String(step)) && (node as ArrayNode).keyOf(step!) === undefined;

/** The one stored kind of error. Where each is shown is derived, since fields come and go. */
export class ServerErrors {
  readonly #atom = newAtom();
  #errors: readonly ServerError[] = NONE;
  #prop: unknown;
  #propSubmitCount = 0;

  readonly #placed = computed(() => {
    this.#atom.reportObserved();
    return placementOf(this.#errors.map(locate).filter((failure) => !isAboutRemovedRow(failure)));
  });

  get placement(): Placement {
    this.#atom.reportObserved();
    return this.#errors.length ? this.#placed.get() : placementOf(NONE);
  }

  /** Replaces the errors of a subtree. */
  replace(origin: TreeNode, errors: unknown): void {
    const hasField = (keys: readonly PathKey[]) => !!untracked(() => nodeAt(origin, formatPath(keys)));
    const added = readErrors(errors, hasField).map(({ keys, text }) => {
      if (text === undefined && process.env.NODE_ENV !== 'production')
        origin.warn('Some server errors hold no message. Give messages by path, as in { email: "Taken" }.');
      return { code: 'server', text, origin, keys: nameRows(origin, keys), isLoose: true };
    });
    this.#keep(({ node }) => !node!.isWithin(origin), added);
  }

  /** The same errors in a new object are news only if a submit has cleared them since. */
  updateProp(form: TreeNode, errors: unknown, submitCount: number): void {
    const before = this.#prop;
    const isNews =
      errors !== before && (submitCount !== this.#propSubmitCount || !isEqual(errors ?? {}, before ?? {}));
    this.#prop = errors;
    if (!isNews || (!errors && !before)) return;
    this.#propSubmitCount = submitCount;
    this.replace(form, errors);
  }

  /** Drops the errors about a node that has changed, and about the groups around it. */
  clearFor(changed: BaseNode): void {
    if (!this.#errors.length) return;
    this.#keep(({ node, keys }) => {
      if (!keys!.length) return !changed.isWithin(node!);
      // The items of a checkbox list have no fields of their own.
      return !(node === changed && node.attachments.some(({ props }) => props.type === 'checkbox'));
    });
  }

  /** Runs an edit, and drops the errors of the fields that follow it to another value. */
  clearForFollowers(edit: () => void): void {
    const followers = [...this.placement.keys()].filter(({ props }) => followsOthers(props));
    const before = followers.map((node) => node.getValue());
    edit();
    followers.forEach((node, index) => isEqual(node.getValue(), before[index]) || this.clearFor(node));
  }

  #keep(test: (failure: Placed) => boolean, added: readonly ServerError[] = NONE): void {
    const kept = this.#errors.filter((error) => test(locate(error)));
    if (kept.length === this.#errors.length && !added.length) return;
    this.#errors = [...kept, ...added];
    signal(this.#atom);
  }
}
