import { formatPath, type PathKey, readKey } from '../paths';
import type { Answer, Issue } from './issues';
import type { Trial } from './Trial';

/** Yields inputs, and is resumed with the schema's answer to each, so that it serves sync and async schemas alike. */
export type Dialogue<Result> = Generator<unknown, Result, Answer>;

/** The last answer, and the input that it was given for. */
export type Outcome = Answer & { readonly input: unknown };

/** One question to the schema, with its answer. */
export interface Round {
  readonly outcome: Outcome;
  /** The blanks in the input, groups ahead of what is in them. */
  readonly trials: readonly Trial[];
  /** The first issue at each path. */
  readonly issues: ReadonlyMap<string, Issue>;
}

// Libraries disagree on whether a position is a number or its text.
export const pathOf = (keys: readonly PathKey[]): string => formatPath(keys.map(String));

export const pathsAround = (keys: readonly PathKey[]) => keys.map((_, end) => pathOf(keys.slice(0, end)));

export const valueAt = (data: unknown, keys: readonly PathKey[]) => keys.reduce(readKey, data);

/** Asks the schema again, with each blank as it is spelt now. */
export type Ask = () => Dialogue<Round>;
