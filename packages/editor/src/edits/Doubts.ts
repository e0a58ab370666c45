import type { AnyNode } from 'formgrove';
import { edits, holdsSame, isEqual, positionIn } from '../core';
import { addressIn, addressOf } from './address';
import { isSameEdit, type SentEdit } from './sameEdit';

/** One thing that the server may have for a field or a row. */
export interface Version {
  readonly data: unknown;
  /** The field's edit, if it had one. */
  readonly edit?: SentEdit;
}

/** What a save did to the rows of a list, by their names. */
interface Rearrangement {
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly isMoved: boolean;
}

/** Where a save differs from the pristine value, by address. */
export class Write {
  readonly versions = new Map<string, Version[]>();
  readonly lists = new Map<string, Rearrangement>();

  /** `time` orders it among resets and list operations. */
  constructor(readonly time: number) {}

  /** Notes all that a form's data holds of its edits. Tells whether there was any. */
  read(node: AnyNode): boolean {
    const state = edits.read(node);
    if (!state.isInData) return false;
    const dataNow = () => (state.presence.counts ? node.getData() : state.shown);
    if (node.kind === 'field') {
      const { edit } = state;
      // A default is sent with no edit.
      const differs = !!edit || !holdsSame(dataNow(), node.getPristineValue());
      if (differs) this.versions.set(addressOf(node), [{ data: dataNow(), edit }]);
      return differs;
    }
    const changed = state.nodes().filter((child) => this.read(child));
    const isRearranged = node.kind === 'array' && this.readRows(node, changed);
    return isRearranged || changed.length > 0;
  }

  private readRows(list: AnyNode, changed: readonly AnyNode[]): boolean {
    const state = edits.read(list);
    const { current, pristine, sent = current } = state.rows;
    const added = sent.filter(({ name }) => positionIn(pristine, name) < 0);
    for (const { name, start } of added)
      if (!this.versions.has(addressIn(list, name)))
        this.versions.set(addressIn(list, name), [{ data: start }]);
    for (const row of changed.filter(({ kind }) => kind !== 'field')) {
      const { presence, shown } = edits.read(row);
      this.versions.set(addressOf(row), [{ data: presence.counts ? row.getData() : shown }]);
    }
    if (current === pristine) return false;
    const positions = sent.map(({ name }) => positionIn(pristine, name)).filter((position) => position >= 0);
    this.lists.set(addressOf(list), {
      added: added.map(({ name }) => name),
      removed: pristine.map(({ name }) => name).filter((name) => positionIn(sent, name) < 0),
      isMoved: positions.some((position, index) => position < positions[index - 1]!),
    });
    return true;
  }
}

/** A long time offline must not fill the storage. The first saves are the likeliest to have arrived, and the last. */
const MOST_WRITES = 20;

/** What the server may have: the saves that have left, and of which no answer has told the outcome. */
export class Doubts {
  private writes: Write[] = [];
  private clock = 0;
  private resetAt = -1;
  private readonly rearrangedAt = new Map<string, number>();

  /** One that is not in doubt until it is added. */
  newWrite(): Write {
    return new Write(++this.clock);
  }

  add(write: Write): void {
    if (this.writes.push(write) > MOST_WRITES) this.writes.splice(MOST_WRITES / 2, 1);
  }

  /** Has a write in doubt for as long as some work takes. */
  during(write: Write, work: () => void): void {
    this.writes.push(write);
    try {
      work();
    } finally {
      this.remove(write);
    }
  }

  remove(write: Write): void {
    this.writes = this.writes.filter((other) => other !== write);
  }

  clear(): void {
    this.writes = [];
  }

  /** After a new pristine value, which has settled the parts of a form that are now clean. */
  forgetClean(node: AnyNode): void {
    if (!this.writes.length) return;
    const state = edits.read(node);
    state.nodes().forEach((child) => this.forgetClean(child));
    if (node.isDirty || !state.presence.counts) return;
    for (const { versions, lists } of this.writes)
      [versions, lists].forEach((map) => map.delete(addressOf(node)));
  }

  noteReset(): void {
    this.resetAt = ++this.clock;
    this.rearrangedAt.clear();
  }

  noteRearranged(list: AnyNode): void {
    this.rearrangedAt.set(addressOf(list), ++this.clock);
  }

  /** A reset cannot call back a save. So a list that it has put back does not ask for the saved rows to be removed. */
  wasResetAfter({ time }: Write, list: AnyNode): boolean {
    return this.resetAt > time && !this.rearrangedAt.has(addressOf(list));
  }

  /** What may be saved for a group's child, and whether that is of the text that a field has now. */
  versionsIn(group: AnyNode, key: string): { data: unknown; isCurrent: boolean }[] {
    if (!this.writes.length) return [];
    const address = addressIn(group, key);
    const [node] = edits.read(group).nodes(key);
    const now = node && edits.read(node).edit;
    return this.writes
      .flatMap(({ versions }) => versions.get(address) ?? [])
      .map(({ data, edit }) => ({ data, isCurrent: isSameEdit(edit, now) }))
      .filter((version, index, all) => all.findIndex((other) => isEqual(other, version)) === index);
  }

  /** What saves may have done to a list's rows, and the person has since taken back or may have. */
  of(list: AnyNode): { dropped: string[]; back: Set<string>; wasMoved: boolean } {
    const { current, pristine } = edits.read(list).rows;
    const all = this.writes.flatMap((write) =>
      this.wasResetAfter(write, list) ? [] : (write.lists.get(addressOf(list)) ?? []),
    );
    // A row that a reset has put back is wanted once it has been edited.
    const edited = this.writes
      .flatMap(({ lists }) => lists.get(addressOf(list))?.removed ?? [])
      .filter((name) => edits.read(list).nodes(name)[0]?.isDirty);
    const isShown = (name: string) => positionIn(current, name) >= 0;
    const added = new Set(all.flatMap((one) => one.added));
    return {
      dropped: [...added].filter((name) => !isShown(name) && positionIn(pristine, name) < 0),
      back: new Set([...all.flatMap(({ removed }) => removed), ...edited].filter(isShown)),
      wasMoved: all.some(({ isMoved }) => isMoved),
    };
  }
}
