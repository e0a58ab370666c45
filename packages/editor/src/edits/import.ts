import type { AnyNode, ArrayNode, ObjectNode } from 'formgrove';
import {
  edits,
  haveSameNames,
  holdsSame,
  isEmpty,
  isEqual,
  isObject,
  joinPath,
  positionIn,
  rootOf,
  type Row,
} from '../core';
import { addressIn, addressOf } from './address';
import { Doubts, type Write } from './Doubts';
import { Exporter, localeOf, type Part, unrendered } from './export';
import { contains, decode, encode, isSameJson } from './json';
import { type Merged, mergeRows, sentAs } from './mergeRows';
import { fateOf, resembles } from './resemble';
import {
  applied,
  dataOf,
  type Notes,
  notesOn,
  type SavedEdits,
  type SavedField,
  type SavedList,
} from './saved';
import type { Secrets } from './Secrets';

/** Saved edits, and the node that they are for. */
export interface Layer extends Part {
  readonly node: AnyNode;
  /** It is all the edits of a tab, and not what was held back of them. */
  readonly isWhole?: boolean;
}

/** A part of a draft that was not applied. With no `conflict` it is only waiting for its inputs to render. */
export interface HeldPart extends Layer {
  readonly conflict?: {
    readonly path: string;
    readonly value: unknown;
    /** Applies it after all, inside an edit. A conflict over single rows of a list has none. */
    readonly apply?: () => void;
  };
}

function wouldMisread(node: AnyNode, { value, locale, formLocale = locale }: SavedField): boolean {
  if (locale === undefined || /^-?\d*$/.test(String(value))) return false;
  // Under the same form's locale, it was already text from another one when it was stored. It is put back as that.
  if (formLocale === localeOf(rootOf(node)) && formLocale !== locale) return false;
  // A field that has yet to render, as in a new row, has not said which locale is its own.
  return edits.read(node).isKnown ? locale !== localeOf(node) : formLocale !== localeOf(rootOf(node));
}

/** A group with no value, at or above a node, has yet to render and may then bring a `defaultValue`. */
function mayGetDefault(node: AnyNode): boolean {
  if (!node.parent || edits.read(node).isKnown) return false;
  return (node.kind !== 'field' && isEmpty(node.getPristineValue())) || mayGetDefault(node.parent as AnyNode);
}

/** Whether what some edits were made over cannot be known before more has rendered. Observable. */
export function mustWait(node: AnyNode, saved: SavedEdits): boolean {
  if ('isFiltered' in saved && node.parent && !edits.read(node).isKnown) return true;
  return 'base' in saved && !isEmpty(saved.base) && mayGetDefault(node);
}

const hasEdits = (node: AnyNode, secrets: Secrets | undefined): boolean =>
  !!new Exporter(new Doubts()).node(node, secrets);

/** Gives a node a saved value, in the locale that it was typed in. */
function put(node: AnyNode, saved: SavedField, notes: Notes | undefined): void {
  const value = decode(saved.value);
  if (node.kind !== 'field' || saved.locale === undefined) edits.restore(node, { value });
  else edits.restore(node, { edit: { value, locale: saved.locale || undefined } });
  const { edit } = edits.read(node);
  if (edit) unrendered.set(edit, { hasFormat: saved.locale !== undefined, data: notes?.data });
}

/** Applies saved edits, inside an edit. It overwrites neither a pristine value that has changed, nor a newer edit. */
export class Importer {
  readonly held: HeldPart[] = [];

  private isWhole = false;

  /** `write` is given what the server may have of the applied edits. */
  constructor(private readonly write: Write) {}

  layer(layer: Layer, secrets: Secrets | undefined): void {
    this.isWhole = !!layer.isWhole;
    this.node(layer.node, layer, secrets);
  }

  private node(node: AnyNode, { saved, notes }: Part, secrets: Secrets | undefined): void {
    if (secrets?.isSecret) return;
    if (mustWait(node, saved)) {
      this.held.push({ node, saved, notes });
    } else if ('fields' in saved) {
      for (const [key, child] of Object.entries(saved.fields))
        this.child(node as ObjectNode, key, { saved: child, notes: notesOn(saved, key) }, secrets?.of(key));
    } else if ('rows' in saved) {
      this.list(node as ArrayNode, saved, secrets?.ofRows);
    } else {
      this.value(node, saved, notes, secrets);
    }
  }

  private child(group: ObjectNode | ArrayNode, key: string, part: Part, secrets: Secrets | undefined): void {
    if (secrets?.isSecret) return;
    const { saved } = part;
    const kind = 'fields' in saved ? 'object' : 'rows' in saved ? 'array' : 'field';
    const [known] = edits.read(group).nodes(key);
    // A value that was set before its group had rendered is saved whole.
    const isWhole =
      kind === 'field' && known && known.kind !== 'field' && isObject((saved as SavedField).value);
    this.node(isWhole ? known : (group[kind](joinPath('', key)) as AnyNode), part, secrets);
  }

  private value(
    node: AnyNode,
    saved: SavedField,
    notes: Notes | undefined,
    secrets: Secrets | undefined,
  ): void {
    const value = decode(saved.value);
    const data = dataOf(saved, notes);
    const { shown, isKnown } = edits.read(node);
    // What the server may have is worth knowing even where there is nothing to apply.
    const versions = (notes?.sent ?? []).map((version) => ({ ...version, data: decode(version.data) }));
    const sent = versions.map(({ data, isCurrent }) => ({ data, edit: isCurrent ? { value } : undefined }));
    if (sent.length) this.write.versions.set(addressOf(node), sent);
    const json = encode(node.getPristineValue(), secrets);
    const pristine = decode(json);
    const isEdited = hasEdits(node, secrets);
    // Any save gives a box that nobody has ticked the value `false`.
    const isAsBefore = isSameJson(json, saved.base) || (json === false && isEmpty(saved.base));
    // A blank may stand against a default, which a field does not show until it has rendered.
    const mayHideDefault = !isKnown && isAsBefore && !isEdited && isEmpty(shown) && value !== shown;
    const isShown = isEqual(shown, value) || (!isObject(value) && contains(shown, value));
    if (isShown && !mayHideDefault) return;

    let isOwn = isAsBefore;
    if (!isAsBefore) {
      const fate = fateOf(pristine, versions);
      if (fate === 'current' || holdsSame(pristine, data)) return;
      // An answer in part has not told how the server tidied the base.
      isOwn = !!fate || (!isObject(pristine) && resembles(pristine, decode(saved.base)));
      // Another tab has saved this very text.
      if (!isOwn && !isObject(pristine) && resembles(pristine, data)) return;
    }
    const apply = () => put(node, saved, notes);
    if (!isOwn || isEdited || wouldMisread(node, saved))
      return void this.held.push({ node, saved, notes, conflict: { path: node.path, value, apply } });
    apply();
  }

  private list(list: ArrayNode, saved: SavedList, secrets: Secrets | undefined): void {
    if (secrets?.isSecret) return;
    const state = edits.read(list);
    const { current, pristine } = state.rows;
    const { rows, sources, refused } = mergeRows(pristine, saved, secrets);
    this.holdRefused(list, refused);
    const isNew = ({ name }: Row) => positionIn(pristine, name) < 0;
    const isInPlace = (row: Row, index: number) => {
      const other = current[index]!;
      if (!isNew(other) || !isNew(row)) return row.name === other.name;
      if (!isSameJson(encode(row.start, secrets), encode(other.start, secrets))) return false;
      // New rows of two tabs are one row only if they hold the same.
      const [node] = state.nodes(other.name);
      const shown = node && new Exporter(new Doubts()).node(node, secrets)?.saved;
      return (
        !this.isWhole || holdsSame(applied(shown, other.start), applied(sources.get(row)?.edits, row.start))
      );
    };
    const hasItsRow = (row: Row) => !sources.get(row)?.edits || positionIn(current, row.name) >= 0;
    const needsNoChange = haveSameNames(rows, pristine) && rows.every(hasItsRow);
    // Rows that are in place already are from applying these edits before.
    const isArranged = rows.length === current.length && rows.every(isInPlace);
    if (!needsNoChange && !isArranged) {
      // The person has been quicker, here or in another tab.
      const losesEdits = ({ name }: Row) =>
        positionIn(rows, name) < 0 && state.nodes(name).some((row) => hasEdits(row, secrets));
      if (current !== pristine || saved.isHeld || current.some(losesEdits)) {
        const value = rows.map((row) => applied(sources.get(row)?.edits, row.start));
        const conflict = { path: list.path, value, apply: () => edits.restore(list, { value }) };
        return void this.held.push({ node: list, saved: { ...saved, isHeld: true }, conflict });
      }
      edits.restore(list, { rows });
    }
    rows.forEach((row, index) => {
      const source = sources.get(row);
      if (!source) return;
      const { name } = isNew(row) ? state.rows.current[index]! : row;
      // The tab that stored a new row may yet save it as it is.
      const asStored = isNew(row) ? [applied(source.edits, row.start, dataOf, source.notes)] : [];
      if (source.edits) this.child(list, name, { saved: source.edits, notes: source.notes }, secrets);
      this.doubt(list, name, [...sentAs(source), ...asStored]);
    });
    const added = state.rows.current.filter(isNew).map(({ name }) => name);
    if (added.length) this.write.lists.set(addressOf(list), { added, removed: [], isMoved: false });
  }

  /** A list that is held back whole refuses the same rows at each visit, which are offered once. */
  private holdRefused(list: ArrayNode, refused: Merged['refused']): void {
    for (const { from, value, saved } of refused) {
      if (this.held.some((part) => part.node === list && isSameJson(part.saved, saved))) continue;
      const path = from === undefined ? list.path : joinPath(list.path, from);
      this.held.push({ node: list, saved, conflict: { path, value } });
    }
  }

  private doubt(list: AnyNode, name: string, versions: unknown[]): void {
    const address = addressIn(list, name);
    const known = this.write.versions.get(address);
    if (!known && versions.length)
      this.write.versions.set(
        address,
        versions.map((data) => ({ data })),
      );
  }
}
