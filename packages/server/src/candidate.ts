import type { FormatFailure } from '../../core/src/formats';
import { readKey, writeKey, type PathKey } from '../../core/src/paths';
import type { Blank } from '../../core/src/schemas';

export type Container = Record<string, unknown> | unknown[];

/** One value of the data, as read from the post. `undefined` is an absent one. */
export interface Reading {
  data: unknown;
  /** What else the post may mean here, to be tried if the schema refuses `data`. */
  others?: () => Iterable<unknown>;
  /** Why the text did not read as the schema asks. */
  failure?: FormatFailure;
}

/** What is known about a container of the data, beyond its values. */
export interface Notes {
  readings: Map<string, Reading>;
  /** Where no schema says which keys there are: the reading of a key, if it was not posted. */
  unposted?: (key: string) => Reading | undefined;
  /** For each row, its position among the rows posted, blank ones included. */
  positions?: number[];
}

/** A field or a group of a plain post in which nothing was entered. */
export interface PostedBlank {
  container: Container;
  key: string;
  blank: Blank;
  /** The blanks in a blank group. */
  inner: PostedBlank[];
}

/** Data on its way to a schema. */
export interface Candidate {
  data: unknown;
  blanks: PostedBlank[];
  notes: Map<unknown, Notes>;
  /** Text that could not be read, by the path of its input. It is an error whatever the schema makes of it. */
  failures: Map<string, FormatFailure>;
}

export const newCandidate = (): Candidate => ({
  data: undefined,
  blanks: [],
  notes: new Map(),
  failures: new Map(),
});

export function notesOn(candidate: Candidate, container: Container): Notes {
  return (
    candidate.notes.get(container) ?? candidate.notes.set(container, { readings: new Map() }).get(container)!
  );
}

export function setValue(container: Container, key: PathKey, value: unknown): void {
  if (Array.isArray(container)) container[Number(key)] = value;
  else if (value === undefined) delete container[key];
  else writeKey(container, String(key), value);
}

export function place(candidate: Candidate, container: Container, key: PathKey, reading: Reading): void {
  setValue(container, key, reading.data);
  if (reading.others || reading.failure) notesOn(candidate, container).readings.set(String(key), reading);
}

export interface Location {
  /** The path as the form counts it. */
  keys: PathKey[];
  /** The innermost value on the path that has another reading. */
  open?: { container: Container; key: PathKey; reading: Reading };
}

/** Follows a schema's path through the data. */
export function locate(candidate: Candidate, path: readonly PropertyKey[]): Location {
  const location: Location = { keys: [] };
  let at = candidate.data;
  for (const step of path) {
    const isRow = Array.isArray(at) || (at === undefined && typeof step === 'number');
    const key = isRow && /^\d+$/.test(String(step)) ? Number(step) : String(step);
    const notes = candidate.notes.get(at);
    if (notes?.unposted && !notes.readings.has(String(key)) && readKey(at, key) === undefined) {
      const guess = notes.unposted(String(key));
      if (guess) notes.readings.set(String(key), guess);
    }
    const reading = notes?.readings.get(String(key));
    if (reading) location.open = { container: at as Container, key, reading };
    location.keys.push(typeof key === 'number' ? (notes?.positions?.[key] ?? key) : key);
    at = readKey(at, key);
  }
  return location;
}
