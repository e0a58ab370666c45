import type { ObjectNode } from 'formgrove';
import { type Dictionary, readKey, writeKey } from '../core';
import { isBlank, isDictionary } from '../schema/json';
import { fits, kindOf } from '../schema/kinds';
import type { Shape } from '../schema/Shape';
import {
  everyProperty,
  newEntryOf,
  takesEntries,
  type Variant,
  variantFor,
  variantOf,
  varies,
} from '../schema/variant';
import { isForbiddenBlank } from './blanks';
import { chosenIn } from './branches';
import { type Entry, readEntries } from './entries';
import { factAt } from './facts';
import { isOwnKey, type Note, noteIn } from './notes';
import { nodeOf, type Slot } from './slot';

/** What an object's saved value says about it. */
interface Saved {
  readonly variant: Variant;
  /** It is valid as it is, and would not be with its defaults. */
  readonly refusesDefaults: boolean;
  /** It is valid, though it lacks a tag. */
  readonly lacksTag: boolean;
}

const NOTHING_SAVED = {};

const readings = /* @__PURE__ */ new WeakMap<object, WeakMap<Shape, Saved>>();

function readSaved(shape: Shape, saved: Dictionary | undefined): Saved {
  const byShape = readings.get(saved ?? NOTHING_SAVED) ?? new WeakMap<Shape, Saved>();
  readings.set(saved ?? NOTHING_SAVED, byShape);
  if (!byShape.has(shape)) {
    const variant = variantFor(shape, saved);
    const isAbsent = (key: string) => !!saved && readKey(saved, key) === undefined;
    const defaults = [...variant.properties].flatMap(([key, property]) =>
      isAbsent(key) && !isBlank(property.default) ? [[key, property.default] as const] : [],
    );
    byShape.set(shape, {
      variant,
      refusesDefaults:
        defaults.length > 0 &&
        !shape.accepts({ ...saved, ...Object.fromEntries(defaults) }) &&
        shape.accepts(saved),
      lacksTag: variant.tags.some(isAbsent) && shape.accepts(saved),
    });
  }
  return byShape.get(shape)!;
}

/** An object at one moment: which fields and entries it has, and what its data is. Making one reads the tree. */
export class ObjectView {
  readonly variant: Variant;
  /** How its saved value had it. */
  readonly home: Variant;

  readonly #value: Dictionary | undefined;
  readonly #saved: Saved;
  #entries: readonly Entry[] | undefined;
  #byKey: ReadonlyMap<string, Entry> | undefined;

  /** With `isShared`, the keys that its schema does not name belong to the form around it. */
  constructor(
    readonly node: ObjectNode,
    readonly shape: Shape,
    start: unknown,
    readonly isShared = false,
  ) {
    this.#value = isDictionary(start) ? start : undefined;
    this.#saved = readSaved(shape, this.#value);
    this.home = this.#saved.variant;
    this.variant = !varies(shape)
      ? this.home
      : variantOf(shape, {
          valueAt: (key, field) => factAt(node, key, field, this.#startAt(key, field?.shape)),
          keys: () => Object.keys(this.#value ?? {}),
          choose: (union, depth) =>
            chosenIn(this.switchNote(depth), union.branches.length) ?? this.homeOf(union, depth),
        });
  }

  switchNote(depth: number): Note {
    return noteIn(this.node, 'variant', depth);
  }

  /** The branch that a switch starts at. */
  homeOf(union: Variant['switches'][number]['union'], depth: number): number {
    const saved = this.home.switches[depth];
    const isSame = saved?.union.branches.every(
      ({ own }, at) => own.schemas[0] === union.branches[at]?.own.schemas[0],
    );
    return isSame ? saved!.chosen : 0;
  }

  get takesEntries(): boolean {
    return !this.isShared && takesEntries(this.variant.shape);
  }

  /** A saved key that the schema forbids is an entry too, so that it can be seen and removed. */
  get entries(): readonly Entry[] {
    if (this.#entries) return this.#entries;
    const keys = this.#unnamedKeys.filter(
      (key) => !isForbiddenBlank(this.variant.shape.at(key), this.#value![key]),
    );
    return (this.#entries =
      keys.length || this.takesEntries ? readEntries(this.node, this.#value, keys) : []);
  }

  /** Whether its data may be anything but what its nodes give. */
  get needsSettling(): boolean {
    return varies(this.shape) || this.takesEntries || this.#unnamedKeys.length > 0;
  }

  slotOf(key: string): Slot {
    const { variant, home } = this;
    const whole = variant.properties.get(key)!;
    const { refusesDefaults, lacksTag } = this.#saved;
    const isNeeded = variant.shape.required.has(key) || (variant.tags.includes(key) && !lacksTag);
    // Two branches may give one key different types.
    const other = variant === home || variant.tags.includes(key) ? undefined : home.properties.get(key);
    const saved = readKey(this.#value, key);
    const isChoice = kindOf(whole) === 'choice' && typeof saved !== 'object';
    const isForeign = !!other && !isBlank(saved) && !isChoice && fits(other, saved) && !fits(whole, saved);
    const refusesDefault = refusesDefaults && variant.shape === home.shape;
    return {
      group: this.node,
      key,
      role: 'property',
      whole,
      shape: whole,
      isNeeded,
      isForeign,
      refusesDefault,
    };
  }

  slotOfEntry({ id, key, isNameless, moved }: Entry): Slot {
    const { shape, properties } = this.variant;
    // While a key is being typed it may match no pattern yet, or name a field. The control stays as it is meanwhile.
    const byKey = [...(isNameless || properties.has(key) ? [] : [key]), ...(isOwnKey(id) ? [] : [id])]
      .map((one) => shape.at(one))
      .find(({ parts }) => parts.all.length && !parts.isForbidden);
    const whole = byKey ?? (isOwnKey(id) ? newEntryOf(shape) : shape.shapes.of([]));
    return { group: this.node, key: id, role: 'entry', whole, shape: whole, isNeeded: !isNameless, moved };
  }

  /** The entry that has a key in the data. Of several, the one that was saved under it, and the others are errors. */
  entryAt(key: string): Entry | undefined {
    if (!this.#byKey) {
      const named = this.entries.filter(
        (entry) => !entry.isNameless && !this.variant.properties.has(entry.key),
      );
      const ranked = [...[...named].reverse(), ...named.filter((entry) => entry.id === entry.key)];
      this.#byKey = new Map(ranked.map((entry) => [entry.key, entry]));
    }
    return this.#byKey.get(key);
  }

  /** Its data, from what its nodes give. */
  settle(given: Dictionary): Dictionary {
    const { variant, home, entries } = this;
    const named = everyProperty(this.shape);
    const unnamed = new Set(this.#unnamedKeys);
    const ids = new Set(entries.map(({ id }) => id));
    const isOtherBranch = (key: string) => named.has(key) && !variant.properties.has(key);
    const data: Dictionary = {};
    for (const key of Object.keys(given))
      if (!isOwnKey(key) && !unnamed.has(key) && !ids.has(key) && !isOtherBranch(key))
        writeKey(data, key, given[key]);

    // What was saved for a branch that it was not in has never been on the page, and stays while the branch does.
    if (varies(this.shape) && this.#isInSavedBranch) {
      for (const [key, value] of Object.entries(this.#value ?? {}))
        if (isOtherBranch(key) && !home.properties.has(key) && !unnamed.has(key)) writeKey(data, key, value);
    }
    for (const entry of entries) {
      const value = readKey(given, entry.id);
      if (this.entryAt(entry.key) === entry && value !== undefined) writeKey(data, entry.key, value);
    }
    return data;
  }

  /** What a key holds until it is edited. */
  #startAt(key: string, property: Shape | undefined): unknown {
    const saved = readKey(this.#value, key);
    if (!property) return saved;
    return saved !== undefined || this.#saved.refusesDefaults || isBlank(property.default)
      ? saved
      : property.default;
  }

  get #isInSavedBranch(): boolean {
    const { variant, home } = this;
    const isSameTag = (tag: string) =>
      !home.tags.includes(tag) || !nodeOf({ group: this.node, key: tag })?.isDirty;
    const isSameSwitch = ({ union, chosen }: Variant['switches'][number], depth: number) =>
      chosen === this.homeOf(union, depth);
    return (
      variant.shape === home.shape || (variant.tags.every(isSameTag) && variant.switches.every(isSameSwitch))
    );
  }

  /** The saved keys that have no field, and that the schema either invites or forbids. */
  get #unnamedKeys(): string[] {
    const { variant, home, takesEntries } = this;
    if (this.isShared) return [];
    return Object.keys(this.#value ?? {}).filter((key) => {
      if (variant.properties.has(key) || home.properties.has(key) || this.#value![key] === undefined)
        return false;
      if (!this.#isInSavedBranch && everyProperty(this.shape).has(key)) return false;
      return takesEntries || variant.shape.at(key).parts.isForbidden;
    });
  }
}
