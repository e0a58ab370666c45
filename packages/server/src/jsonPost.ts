import { FILE_KEY, readKey } from '../../core/src/paths';
import { newCandidate, place, type Container, type Candidate, type Reading } from './candidate';
import type { Entries } from './entries';
import { PostError, type Guard } from './limits';

const SERIALISED_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

/** Counts the groups first: two bytes of JSON make one, which takes fifty to hold. */
export function parseJson(json: unknown, guard: Guard): unknown {
  const text = String(json);
  for (let at = 0, groups = -1, isInString = false; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && (character === '[' || character === '{')) guard.jsonGroups(++groups);
  }
  try {
    return JSON.parse(text);
  } catch {
    throw new PostError('The form’s data is not valid JSON.');
  }
}

/** What a value may have been before JSON flattened it. */
function unflatten(data: unknown): Reading {
  if (typeof data !== 'string') return { data };
  if (SERIALISED_DATE.test(data)) return { data, others: () => [new Date(data)] };
  return { data, others: /^-?\d{1,500}$/.test(data) ? () => [BigInt(data)] : undefined };
}

/** Gives a function that takes parsed JSON into a candidate, and puts the files back in. */
export function jsonReader(
  candidate: Candidate,
  fields: Entries['fields'],
  guard: Guard,
): (value: unknown, depth: number) => Reading {
  let count = 0;

  function findFile(reference: unknown): File {
    const [name, index] = Array.isArray(reference) ? (reference as unknown[]) : [];
    const file = typeof name === 'string' && typeof index === 'number' && fields.get(name)?.[index];
    if (file && typeof file !== 'string') return file;
    throw new PostError(
      'A file is missing from the post: a form with files needs encType="multipart/form-data".',
    );
  }

  function read(value: unknown, depth: number): Reading {
    guard.depth(depth);
    const reference = readKey(value, FILE_KEY);
    const isContainer = typeof value === 'object' && value !== null && reference === undefined;
    const keys = isContainer ? (Array.isArray(value) ? value.keys() : Object.keys(value)) : [];
    let isLeaf = true;
    for (const key of keys) {
      isLeaf = false;
      const reading = read(readKey(value, key), depth + 1);
      // In a list, JSON writes null for an absent item.
      if (reading.data === null && Array.isArray(value)) reading.others = () => [undefined];
      place(candidate, value as Container, key, reading);
    }
    if (isLeaf) guard.entries(++count);
    return reference === undefined ? unflatten(value) : { data: findFile(reference) };
  }

  return read;
}

/** Reads the data that a form posted as JSON. */
export function readJsonPost({ json, fields }: Entries, guard: Guard): Candidate {
  const candidate = newCandidate();
  candidate.data = jsonReader(candidate, fields, guard)(parseJson(json, guard), 0).data;
  return candidate;
}
