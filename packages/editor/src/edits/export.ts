import type { AnyNode, FieldNode } from 'formgrove';
import {
  edits,
  holdsSame,
  isEqual,
  isObject,
  positionIn,
  readKey,
  rootOf,
  type Row,
  writeKey,
} from '../core';
import { addressOf } from './address';
import type { Doubts } from './Doubts';
import { encode, isStorable } from './json';
import {
  idKeyOf,
  type Notes,
  type SavedEdits,
  type SavedField,
  type SavedList,
  type SavedObject,
  type SavedRow,
} from './saved';
import type { Secrets } from './Secrets';

export const localeOf = (node: AnyNode): string => edits.read(node).locale ?? '';

/** What a draft said of an edit whose input has yet to render, and so to say it again. */
export const unrendered = new WeakMap<object, { hasFormat: boolean; data: unknown }>();

/** A node's share of a draft. */
export interface Part {
  readonly saved: SavedEdits;
  readonly notes?: Notes;
}

/** Which edits to export: all, those that the form's data leaves out, or just some parts, by address. */
type Choice = 'all' | 'unsent' | ReadonlyMap<string, Part>;

const isInData = (node: AnyNode | undefined): boolean =>
  !node || (edits.read(node).isInData && isInData(node.parent as AnyNode | undefined));

const filterOf = (group: AnyNode) => group.options.inputFilter && ({ isFiltered: true } as const);

/** Turns edits into JSON. Passwords, files and `omit` fields are left out. */
export class Exporter {
  constructor(
    private readonly doubts: Doubts,
    private readonly choice: Choice = 'all',
  ) {}

  node(node: AnyNode, secrets: Secrets | undefined): Part | undefined {
    if (secrets?.isSecret) return undefined;
    const { choice } = this;
    const chosen = typeof choice === 'object' && choice.get(addressOf(node));
    if (chosen) return chosen;
    if (node.kind === 'field')
      return choice === 'all' || (choice === 'unsent' && !isInData(node))
        ? this.field(node, secrets)
        : undefined;
    const saved = node.kind === 'array' ? this.list(node, secrets?.ofRows) : this.object(node, secrets);
    return saved && { saved: { ...saved, ...filterOf(node) } };
  }

  private sentIn(group: AnyNode, key: string, secrets: Secrets | undefined): Notes | undefined {
    const sent = this.doubts
      .versionsIn(group, key)
      .map(({ data, isCurrent }) => ({ data: encode(data, secrets), ...(isCurrent && { isCurrent }) }));
    return sent.length ? { sent } : undefined;
  }

  private field(field: FieldNode, secrets: Secrets | undefined): Part | undefined {
    const state = edits.read(field);
    const { edit, isKnown } = state;
    const pristine = field.getPristineValue();
    // The browser does not hand over half a date, and storing it as a blank would empty the field.
    if (!edit || edit.isSaved || edit.input?.isUnreadable || !isStorable(edit.value)) return undefined;
    const parent = field.parent as AnyNode;
    const isClean = isKnown ? !state.isDirty : isEqual(edit.value, pristine);
    // The old text, typed again, is an edit for as long as the server may have another.
    if (
      isClean &&
      this.doubts.versionsIn(parent, field.key).every(({ data }) => holdsSame(data, field.getData()))
    )
      return undefined;
    // Text that was typed in another locale or time zone is stored as it is shown in this one, if it can be.
    const isForeign = edit.locale !== state.locale || (edit.timeZone ?? state.timeZone) !== state.timeZone;
    const isRespelt = isForeign && typeof edit.value === 'string' && state.shown !== edit.value;
    const value = isRespelt ? state.shown : edit.value;
    const saved: SavedField = value === undefined ? {} : { value: encode(value, secrets) };
    const base = encode(pristine, secrets);
    if (base !== undefined) saved.base = base;
    const told = isKnown ? undefined : unrendered.get(edit);
    const { format = 'string' } = field.options;
    if (typeof value === 'string' && (format !== 'string' || told?.hasFormat)) {
      saved.locale = (isRespelt ? state.locale : edit.locale) ?? '';
      if (localeOf(rootOf(field)) !== saved.locale) saved.formLocale = localeOf(rootOf(field));
    }
    const data = isKnown ? encode(field.getData(), secrets) : told?.data;
    const notes = {
      ...(data !== undefined && !holdsSame(data, saved.value) && { data }),
      ...this.sentIn(parent, field.key, secrets),
    };
    return Object.keys(notes).length ? { saved, notes } : { saved };
  }

  private object(group: AnyNode, secrets: Secrets | undefined): SavedObject | undefined {
    let saved: SavedObject | undefined;
    const state = edits.read(group);
    for (const key of new Set(state.nodes().map((node) => node.key))) {
      const part = this.node(state.nodes(key)[0]!, secrets?.of(key));
      if (!part) continue;
      writeKey((saved ??= { fields: {} }).fields, key, part.saved);
      if (part.notes) writeKey((saved.notes ??= {}), key, part.notes);
    }
    return saved;
  }

  private list(list: AnyNode, secrets: Secrets | undefined): SavedList | undefined {
    if (secrets?.isSecret) return undefined;
    const state = edits.read(list);
    const { current, pristine } = state.rows;
    const isNew = (name: string) => positionIn(pristine, name) < 0;
    const inner = new Map<string, Part>();
    for (const { name } of current) {
      const [node] = state.nodes(name);
      const part = node && this.node(node, secrets);
      if (part) inner.set(name, part);
    }
    const isWhole = this.choice === 'all' || (this.choice === 'unsent' && !isInData(list));
    if (!isWhole && !inner.size) return undefined;
    // An edit inside a new row needs the rows around it to be found again.
    const shown = isWhole || [...inner.keys()].some(isNew) ? current : pristine;
    const { dropped, back, wasMoved } = this.doubts.of(list);

    // Checkboxes and `replace` make new rows for old values.
    const removed = new Map<unknown, number>();
    pristine.forEach(({ name, start }, index) => {
      if (start != null && !isObject(start) && positionIn(shown, name) < 0) removed.set(start, index);
    });
    const saveRow = ({ name, start }: Row): SavedRow => {
      const from = isNew(name) ? removed.get(start) : positionIn(pristine, name);
      if (isNew(name)) removed.delete(start);
      const part = inner.get(name);
      const value = from === undefined ? encode(start, secrets) : undefined;
      const notes = part?.notes ?? this.sentIn(list, name, secrets);
      return {
        ...(from !== undefined && { from }),
        ...(value !== undefined && { value }),
        ...(part && { edits: part.saved }),
        ...(notes && { notes }),
        ...(back.has(name) && { isBack: true }),
      };
    };
    const rows = shown
      .filter(({ name, start }) => !isNew(name) || start === undefined || encode(start) !== undefined)
      .map(saveRow);
    const isAsGiven = rows.every((row, index) => row.from === index && !row.edits && !row.isBack);
    if (isAsGiven && rows.length === pristine.length && !dropped.length && !wasMoved) return undefined;

    const base = pristine.map(({ name, start }) => {
      const json = encode(start, secrets) ?? null;
      const key = positionIn(shown, name) < 0 || back.has(name) ? undefined : idKeyOf(json);
      return key ? { [key]: readKey(json, key) } : json;
    });
    const kept = new Set(rows.map(({ from }) => from));
    const gone = [
      ...pristine.flatMap(({ name }, from) =>
        kept.has(from) ? [] : { from, notes: this.sentIn(list, name, secrets) },
      ),
      ...dropped.map((name) => ({ notes: this.sentIn(list, name, secrets) })),
    ].filter(({ notes }) => notes);
    return { base, rows, ...(gone.length > 0 && { dropped: gone }), ...(wasMoved && { wasMoved }) };
  }
}
