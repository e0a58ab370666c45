// A store may hand what `onChange` gave it back as `value`, late, cloned or with something added. That is no new
// record, and its text must never be taken for data.
import { type GroupNode, isGroup, type TreeNode } from '../nodes';
import { readKey } from '../paths';
import { idOf, isEmpty, isEqual, isHollow, isPlain } from '../values';

/** What was read from the event of one edit. */
export interface HandedOut {
  value?: unknown;
  data?: unknown;
}

/** A part in which a value differs from what was handed out. */
export interface Difference {
  readonly group: GroupNode;
  readonly key: string;
  readonly value: unknown;
  /** It fills a place where the form has nothing, or has no field. */
  readonly isAddition: boolean;
}

/** How many edits an echo may lag behind. */
const MAX_LAG = 200;

/** The keys of a group's children in two of its values, with their steps; nothing if the two do not line up. */
function childrenIn(
  group: GroupNode,
  before: unknown,
  after: unknown,
): [step: string | number, key: string][] | undefined {
  if (group.kind === 'object') {
    const isOtherRecord = idOf(before) !== undefined && !isEqual(idOf(before), idOf(after));
    if (!isPlain(before) || !isPlain(after) || isOtherRecord) return undefined;
    return Object.keys({ ...before, ...after }).map((key) => [key, key]);
  }
  if (!Array.isArray(before) || !Array.isArray(after) || before.length !== after.length) return undefined;
  const { rows } = group;
  const names = before.map((_, index) =>
    rows!.length === before.length ? rows![index]!.name : group.rowInData!(index),
  );
  return names.includes(undefined) ? undefined : names.map((name, index) => [index, name!]);
}

function differencesIn(group: GroupNode, before: unknown, after: unknown): Difference[] | undefined {
  return childrenIn(group, before, after)?.flatMap(([step, key]) => {
    const [old, value] = [readKey(before, step), readKey(after, step)];
    if (isEqual(old, value)) return [];
    const child = group.lookUp(key);
    const inner = child && isGroup(child) && child.isActive ? differencesIn(child, old, value) : undefined;
    const isFree = child?.isKnown ? isEmpty(old) && !child.isDirty : group.kind === 'object';
    return inner ?? { group, key, value, isAddition: isFree && value !== undefined };
  });
}

const isNewKey = ({ group, key, value }: Difference) =>
  !group.lookUp(key)?.isKnown && !isEqual(value, group.startOf(key));

/** Remembers what `onChange` has handed out since the last submit, new value or echo. */
export class Echoes {
  #expected: (HandedOut & { readonly wasDirty: boolean })[] = [];
  /** The node that was edited last. */
  #origin: TreeNode | undefined;
  #hasEchoed = false;

  /** Opens the record of one edit, for its event to fill in as it is read. */
  expect(origin: TreeNode): HandedOut {
    this.#origin = origin;
    if (this.#expected.push({ wasDirty: origin.form.isDirty }) > MAX_LAG) this.#expected.shift();
    return this.#expected.at(-1)!;
  }

  forget(): void {
    this.#expected = [];
    this.#origin = undefined;
  }

  /** If a value is an echo, gives the parts of it that are news all the same. */
  hear(form: GroupNode, value: unknown): Difference[] | undefined {
    const expected = this.#expected;
    let index = expected.findIndex((handed) =>
      [handed.value, handed.data].some((one) => one && isEqual(one, value)),
    );
    let fewest: Difference[] | undefined = index < 0 ? undefined : [];
    for (const [at, handed] of fewest ? [] : expected.entries()) {
      // What holds no edit looks just like the record when it is fetched again.
      if (!handed.wasDirty && !this.#hasEchoed) continue;
      for (const view of ['value', 'data'] as const) {
        const differences = isHollow(handed[view]) ? undefined : differencesIn(form, handed[view], value);
        if (!differences || (fewest && fewest.length <= differences.length)) continue;
        // A reducer may also work out other fields. Only the newest text is sure to be what the inputs show.
        const isRevised =
          view === 'value' &&
          handed === expected.at(-1) &&
          this.#origin?.kind === 'field' &&
          !differences.some(({ group, key }) =>
            group.twinsOf(key).some((node) => this.#origin!.isWithin(node)),
          );
        // Data that only gains what the record had anyway is what a server answers once it has saved.
        const isExtended =
          differences.every(({ isAddition }) => isAddition) &&
          (view === 'value' || differences.some(isNewKey));
        if (isRevised || isExtended) [index, fewest] = [at, differences];
      }
    }
    if (fewest) expected.splice(0, index);
    this.#hasEchoed = !!fewest;
    return fewest;
  }
}
