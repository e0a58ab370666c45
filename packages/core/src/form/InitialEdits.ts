import { matchRows, type Row } from '../data';
import { type ArrayNode, find, type GroupNode, isGroup, type TreeNode } from '../nodes';
import { joinPath, POSTED, readKey } from '../paths';
import { holdsList, type Props } from '../props';
import { ingestValue } from '../reactive';
import { choiceText, idOf, isContainer, isEmpty, isEqual, isObject, isPlain, toList } from '../values';

/** A post has nothing but text and files. */
const isAllText = (value: unknown): boolean =>
  isContainer(value)
    ? Object.values(value).every(isAllText)
    : typeof value === 'string' || (isObject(value) && 'size' in value);

/** A post spells an id as text, and a new row's as a blank. */
const idTextOf = (record: unknown) => choiceText(idOf(record)) || undefined;

/**
 * Lays shown values over a form's pristine value. That is done at once, by the shape of the values, and again for
 * each node of the first render, whose props tell what its value means.
 */
export class InitialEdits {
  readonly #values: unknown;
  readonly #isText: boolean;
  readonly #described = new WeakSet<TreeNode>();
  readonly #boxLists = new WeakSet<TreeNode>();

  constructor(values: unknown) {
    this.#values = ingestValue(values);
    this.#isText = isAllText(values);
  }

  hasDescribed(node: TreeNode): boolean {
    return this.#described.has(node);
  }

  describe(node: TreeNode, props: Props): void {
    let value = this.#valueOf(node);
    // A post leaves out a box that is not ticked and a list with nothing chosen, as it does what is disabled.
    const isBox = props.type === 'checkbox';
    if (
      value === undefined &&
      (isBox || holdsList(props)) &&
      this.#isPost(node) &&
      !props.disabled &&
      !node.isUnder('disabled')
    )
      value = isBox ? false : [];
    if (value === undefined) return;
    if (isBox && node.kind === 'array')
      return void (this.#isText && this.#tick(node as ArrayNode, props, value));
    if (this.#described.has(node)) return;
    this.#described.add(node);
    node.restore();
    // An empty file input is one in which nothing was chosen.
    if (props.type !== 'file' || !isEmpty(value)) this.apply(node, value);
  }

  apply(node: TreeNode, value = this.#values): void {
    // A row that nothing identifies may have been paired with another record, of which nothing must stay.
    const isWhole = node.parent?.kind === 'array' && !this.#isText && idOf(value) === undefined;
    if (!isGroup(node) || isWhole) return node.assign(value, true);
    if (node.kind === 'array') {
      const items = isEmpty(value) ? [] : toList(value);
      (node as ArrayNode).arrange(this.#rowsFor(node.rows!, items));
      items.forEach((item, index) => this.#applyAt(node, node.rows![index]!.name, item));
    } else if (isPlain(value)) {
      for (const [key, item] of Object.entries(value)) this.#applyAt(node, key, item);
    } else {
      node.assign(value, true);
    }
  }

  #applyAt(group: GroupNode, key: string, value: unknown): void {
    if (value !== undefined && !isEqual(value, group.heldAt(key)))
      this.apply(find(group, joinPath('', key)), value);
  }

  /** By id and then in order. A row with no id is a new one, unless it is from a post that carries no ids. */
  #rowsFor(rows: readonly Row[], items: readonly unknown[]) {
    const goesByOrder = this.#isText && !items.some((item) => idOf(item) !== undefined);
    return matchRows(rows, items, [[(row) => idTextOf(row.start), idTextOf]], (rest) =>
      rest.filter((row) => goesByOrder || idOf(row.start) === undefined),
    );
  }

  /** A post says which boxes of a list are ticked, as text, and nothing of the saved values that have no box. */
  #tick(list: ArrayNode, box: Props, posted: unknown): void {
    if (!this.#boxLists.has(list)) list.restore();
    this.#boxLists.add(list);
    const text = choiceText(box.value);
    const others = list.rows.filter(({ start }) => choiceText(start) !== text);
    if (box.disabled) return;
    if (!toList(posted).includes(text)) list.editRows(others);
    else if (others.length === list.rows.length) list.editRows([...others, list.list.create(box.value)]);
  }

  /** The mark of `parseFormData` does not survive JSON, so text that answers a form's own post counts too. */
  #isPost({ form }: TreeNode): boolean {
    return (
      POSTED in Object(this.#values) || (this.#isText && !isEmpty(this.#values) && 'action' in form.props)
    );
  }

  #valueOf({ parent, key }: TreeNode): unknown {
    if (!parent) return this.#values;
    const outer = this.#valueOf(parent);
    return readKey(parent.kind === 'array' ? toList(outer) : outer, parent.stepTo(key));
  }
}
