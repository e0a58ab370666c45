// A schema gives all its issues at once, and one short row can cause dozens. A megabyte of such rows would fill the
// heap before anything could count them. So a large post is first tried in parts, whose issues are only counted.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isContainer, isObject } from '../../core/src/values';
import type { Guard } from './limits';

/** In values and groups. A post up to this size is checked whole. */
const PART_SIZE = 5000;

type Entry = [key: string, value: unknown];

function sizeOf(value: unknown): number {
  let size = 1;
  if (isContainer(value)) for (const key in value) if ((size += sizeOf(value[key])) > PART_SIZE) break;
  return size;
}

/** Copies of a large value, each with a share of what is in it. */
function* partsOf(value: unknown): Generator<unknown> {
  const isList = Array.isArray(value);
  const container = value as Record<string, unknown>;
  const build = (entries: Entry[]) =>
    isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  const large: string[] = [];
  let batch: Entry[] = [];
  let size = 0;
  for (const key of Object.keys(container)) {
    const own = sizeOf(container[key]);
    if (own > PART_SIZE) {
      large.push(key);
      continue;
    }
    if ((size += own) > PART_SIZE) {
      yield build(batch);
      [batch, size] = [[], own];
    }
    batch.push([key, container[key]]);
  }
  if (isList ? batch.length : !large.length) yield build(batch);
  // An object's small members go with each part, since one of them may be the tag of a union.
  for (const key of large)
    for (const part of partsOf(container[key])) yield build([...(isList ? [] : batch), [key, part]]);
}

/** A union's issue holds those of each of its branches, under a name that depends on the library. */
function countIssues(found: unknown, depth = 0): number {
  if (!isObject(found) || depth > 20) return 0;
  if (!Array.isArray(found))
    return 1 + countIssues(found.issues ?? found.unionErrors ?? found.errors, depth + 1);
  let count = 0;
  for (const item of found) count += countIssues(item, depth + 1);
  return count;
}

/** Throws a `PostError` if the schema would find more issues in the data than the limits allow. */
export async function tryInParts(schema: StandardSchemaV1, data: unknown, guard: Guard): Promise<void> {
  if (sizeOf(data) <= PART_SIZE) return;
  let count = 0;
  for (const part of partsOf(data)) {
    try {
      count += countIssues((await schema['~standard'].validate(part)).issues);
    } catch {
      // A rule may count on what is in another part. If it throws on the whole too, that is reported.
    }
    guard.issues(count);
  }
}
