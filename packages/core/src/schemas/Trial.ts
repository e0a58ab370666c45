import type { PathKey } from '../paths';
import { isDate } from '../values';
import { isForPeople, type Issue, showsCoercion } from './issues';

/** The spelling of a blank group or list that keeps it, with whatever is in it. */
export const AS_IT_IS = Symbol();

/** A place where nothing is entered. */
export interface Blank {
  readonly keys: readonly PathKey[];
  /** What its input gives: `''`, `null`, or for a group or a list `AS_IT_IS`. */
  readonly own: unknown;
  /** Its input gives `''` once emptied, though it may stand for a saved `null` now. */
  readonly isText?: boolean;
  /** The pristine value. */
  readonly saved: unknown;
  /** It had a value, of whose end the server must hear. */
  readonly isDeletion: boolean;
  readonly withEmpty: boolean | 'auto';
  /** A row cannot be absent. */
  readonly isRow?: boolean;
  /** The spaces that are all of its text. They are a text like any other, unless the schema makes a zero of them. */
  readonly spaces?: string;
}

/** The spellings under which a blank may pass, in the order tried. `undefined` leaves its key out. */
function spellingsOf({ own, saved, isDeletion, withEmpty, isRow }: Blank): unknown[] {
  if (isRow) return [own, null];
  if (withEmpty === true) return [own, null, undefined];
  const usual = own === AS_IT_IS ? [own, undefined, null] : [undefined, null];
  const comesBack =
    withEmpty && (own === AS_IT_IS ? saved === null && !isDeletion : saved === null || saved === '');
  return comesBack ? [saved, ...usual] : usual;
}

/** What `Number`, `BigInt` and `Date` make of `null`. */
export const isZero = (value: unknown): boolean => value === 0 || value === 0n || (isDate(value) && !+value);

/** The search for a spelling of one blank that its schema accepts. */
export class Trial {
  /** How the blank is spelt now. */
  spelling: unknown;
  /** The schema has refused every spelling. */
  isRefused = false;

  readonly #untried: unknown[];
  readonly #objections = new Map<unknown, Issue>();

  constructor(readonly blank: Blank) {
    this.#untried = spellingsOf(blank);
    this.spelling = blank.spaces ?? this.#untried.shift();
  }

  /** It is still spelt with the spaces that were typed, so what the schema says of it stands. */
  get isAsTyped(): boolean {
    return !!this.spelling && this.spelling === this.blank.spaces;
  }

  /** Moves on to the next spelling. The last is the blank's own, to hear what the schema says of that. */
  refuse(issue?: Issue): void {
    if (issue) this.#objections.set(this.spelling, issue);
    this.isRefused = !this.#untried.length;
    const { isText, own } = this.blank;
    this.spelling = !this.isRefused ? this.#untried.shift() : isText ? '' : own;
  }

  /**
   * Whether the schema takes the spelling only by making up a value, as `z.coerce.number()` makes 0 of `null`.
   * `output` is what it gave here; while other issues stand, it gives nothing.
   */
  isCoerced(output: { value: unknown } | undefined): boolean {
    const { spelling } = this;
    if (spelling == null && output?.value === String(spelling)) return true;
    const objection = this.#objections.get(undefined);
    const coerces = !!objection && showsCoercion(objection);
    // A schema that plainly refuses an absent key, and takes null, may mean what it makes of null.
    if (spelling === null && objection && !coerces) return false;
    if (!output) return spelling === null && coerces;
    return (spelling === null || spelling === '' || this.isAsTyped) && isZero(output.value);
  }

  /** What the person is told of a refused blank. `last` is what the schema says of its own spelling. */
  issue(last: Issue | undefined): Issue {
    const { keys } = this.blank;
    const missing = this.#objections.get(undefined);
    // What is said of a coerced blank is about a number that nobody entered.
    const others = missing && showsCoercion(missing) ? [] : [last, this.#objections.get(null)];
    return [missing, ...others].find((issue) => issue && isForPeople(issue)) ?? { keys, isMissing: true };
  }
}
