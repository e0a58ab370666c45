import type { AnyNode, ArrayNode, FormNode, ObjectNode } from 'formgrove';
import { edits, isEqual, isObject, joinPath, positionIn, rootOf, type Row } from '../core';
import { localeOf, save } from './export';
import { contains, decode, encode, isSameJson } from './json';
import { mergeRows } from './mergeRows';
import { applied, assertSaved, type SavedEdits, type SavedField, type SavedList } from './saved';
import { Secrets } from './Secrets';

/** A saved edit that was not applied, because what it was made from has changed. */
interface EditConflict {
  path: string;
  /** What the saved edit would show; `undefined` for a row that it would remove. */
  value: unknown;
  /** Where `setValue(value)` applies it after all. A conflict over a list's rows has none. */
  node?: AnyNode;
}

function wouldMisread(node: AnyNode, { value, locale, formLocale = locale }: SavedField): boolean {
  if (locale === undefined || /^-?\d*$/.test(String(value))) return false;
  // A field that has yet to render, as in a new row, has not said which locale is its own.
  return edits.read(node).isKnown ? locale !== localeOf(node) : formLocale !== localeOf(rootOf(node));
}

class Importer {
  readonly conflicts: EditConflict[] = [];

  private refuse(node: AnyNode, value: unknown): void {
    this.conflicts.push({ path: node.path, value, node });
  }

  child(group: ObjectNode | ArrayNode, key: string, saved: SavedEdits, secrets: Secrets | undefined): void {
    if (secrets?.isSecret) return;
    const kind = 'fields' in saved ? 'object' : 'rows' in saved ? 'array' : 'field';
    const [known] = edits.read(group).nodes(key);
    // A value that was set before its group had rendered is saved whole.
    const isWhole =
      kind === 'field' && known && known.kind !== 'field' && isObject((saved as SavedField).value);
    this.node(isWhole ? known : (group[kind](joinPath('', key)) as AnyNode), saved, secrets);
  }

  node(node: AnyNode, saved: SavedEdits, secrets: Secrets | undefined): void {
    if ('fields' in saved) {
      for (const [key, child] of Object.entries(saved.fields))
        this.child(node as ObjectNode, key, child, secrets?.of(key));
    } else if ('rows' in saved) {
      this.list(node as ArrayNode, saved, secrets);
    } else {
      this.value(node, saved, secrets);
    }
  }

  private value(node: AnyNode, saved: SavedField, secrets: Secrets | undefined): void {
    const value = decode(saved.value);
    const { shown } = edits.read(node);
    if (isEqual(shown, value) || (!isObject(value) && contains(shown, value))) return;
    const hasChanged =
      !isSameJson(encode(node.getPristineValue(), secrets), saved.base) || !!save(node, secrets);
    if (hasChanged || wouldMisread(node, saved)) this.refuse(node, value);
    else edits.restore(node, { value });
  }

  private list(list: ArrayNode, saved: SavedList, secrets: Secrets | undefined): void {
    if (secrets?.ofRows?.isSecret) return;
    const state = edits.read(list);
    const { current, pristine: pristineRows } = state.rows;
    const { rows, edits: inRows, refused } = mergeRows(pristineRows, saved, secrets?.ofRows);
    const isNew = ({ name }: Row) => positionIn(pristineRows, name) < 0;
    const isInPlace = (row: Row, index: number) => {
      const other = current[index]!;
      return isNew(other)
        ? isSameJson(encode(row.start, secrets?.ofRows), encode(other.start, secrets?.ofRows))
        : row.name === other.name;
    };
    if (current === pristineRows) {
      edits.restore(list, { rows });
    } else if (rows.length !== current.length || !rows.every(isInPlace)) {
      // The person has been quicker. Rows that are in place already are from applying these edits before.
      this.conflicts.push({ path: list.path, value: applied(saved, undefined) });
      return;
    }
    for (const { from, value } of refused)
      this.conflicts.push({ path: from === undefined ? list.path : joinPath(list.path, from), value });
    rows.forEach((row, index) => {
      if (inRows.has(row))
        this.child(list, state.rows.current[index]!.name, inRows.get(row)!, secrets?.ofRows);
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
  const root = rootOf(form);
  edits.edit(root, () => importer.node(root, saved, Secrets.in(root)));
  return importer.conflicts;
}
