import type { ArrayNode } from '../nodes/ArrayNode';
import type { FieldNode } from '../nodes/FieldNode';
import type { FormNode } from '../nodes/FormNode';
import type { GroupNode } from '../nodes/GroupNode';
import { isGroup } from '../nodes/navigate';
import { positionIn, type Row } from '../nodes/rows';
import type { AnyNode, TreeNode } from '../nodes/TreeNode';
import { joinPath } from '../paths';
import { isEqual, isObject } from '../values';
import { localeOf, save } from './export';
import { contains, decode, encode, isSameJson } from './json';
import { mergeRows } from './mergeRows';
import { applied, assertSaved, type SavedEdits, type SavedField, type SavedList } from './saved';
import { Secrets } from './Secrets';

/** A saved edit that was not applied, because what it was made from has changed. */
export interface EditConflict {
  path: string;
  /** What the saved edit would show; `undefined` for a row that it would remove. */
  value: unknown;
  /** Where `setValue(value)` applies it after all. A conflict over a list's rows has none. */
  node?: AnyNode;
}

function wouldMisread(node: TreeNode, { value, locale, formLocale = locale }: SavedField): boolean {
  if (locale === undefined || /^-?\d*$/.test(String(value))) return false;
  // A field that has yet to render, as in a new row, has not said which locale is its own.
  return node.isKnown ? locale !== localeOf(node) : formLocale !== localeOf(node.form);
}

class Importer {
  readonly conflicts: EditConflict[] = [];

  private refuse(node: TreeNode, value: unknown): void {
    this.conflicts.push({ path: node.path, value, node: node as AnyNode });
  }

  child(group: GroupNode, key: string, saved: SavedEdits, secrets: Secrets | undefined): void {
    if (secrets?.isSecret) return;
    const kind = 'fields' in saved ? 'object' : 'rows' in saved ? 'array' : 'field';
    const known = group.nodes.get(key);
    // A value that was set before its group had rendered is saved whole.
    const isWhole = kind === 'field' && known && isGroup(known) && isObject((saved as SavedField).value);
    this.node(isWhole ? known : group.child(key, kind), saved, secrets);
  }

  node(node: TreeNode, saved: SavedEdits, secrets: Secrets | undefined): void {
    if ('fields' in saved) {
      for (const [key, child] of Object.entries(saved.fields))
        this.child(node as GroupNode, key, child, secrets?.of(key));
    } else if ('rows' in saved) {
      this.list(node as ArrayNode, saved, secrets);
    } else {
      this.value(node, saved, secrets);
    }
  }

  private value(node: TreeNode, saved: SavedField, secrets: Secrets | undefined): void {
    const value = decode(saved.value);
    const shown = isGroup(node) ? node.raw : (node as FieldNode).shown;
    if (isEqual(shown, value) || (!isObject(value) && contains(shown, value))) return;
    const hasChanged = !isSameJson(encode(node.given, secrets), saved.base) || !!save(node, secrets);
    if (hasChanged || wouldMisread(node, saved)) this.refuse(node, value);
    else node.assign(value, true);
  }

  private list(list: ArrayNode, saved: SavedList, secrets: Secrets | undefined): void {
    if (secrets?.ofRows?.isSecret) return;
    const { rows, edits, refused } = mergeRows(list, saved, secrets?.ofRows);
    const { current, pristineRows } = list;
    const isNew = ({ name }: Row) => positionIn(pristineRows, name) < 0;
    const isInPlace = (row: Row, index: number) => {
      const other = current[index]!;
      return isNew(other)
        ? isSameJson(encode(row.given, secrets?.ofRows), encode(other.given, secrets?.ofRows))
        : row.name === other.name;
    };
    if (current === pristineRows) {
      list.editRows(rows);
    } else if (rows.length !== current.length || !rows.every(isInPlace)) {
      // The person has been quicker. Rows that are in place already are from applying these edits before.
      this.conflicts.push({ path: list.path, value: applied(saved, undefined) });
      return;
    }
    for (const { from, value } of refused)
      this.conflicts.push({ path: from === undefined ? list.path : joinPath(list.path, from), value });
    rows.forEach((row, index) => {
      if (edits.has(row)) this.child(list, list.current[index]!.name, edits.get(row)!, secrets?.ofRows);
    });
  }
}

/**
 * Applies what `exportEdits` gave, as one edit, and returns the parts that it held back: it overwrites neither
 * a pristine value that has changed since, nor a newer edit. Throws, with nothing applied, if they are damaged.
 */
export function importEdits(form: FormNode<unknown, unknown>, saved: SavedEdits): EditConflict[] {
  assertSaved(saved);
  const importer = new Importer();
  form.edits.run(form, () => {
    importer.node(form, saved, Secrets.in(form));
    form.announce();
  });
  return importer.conflicts;
}
