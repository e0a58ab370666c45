import type { FormatResult } from '../../core/src/formats';
import { joinPath, type PathKey, readKey, tryParsePath } from '../../core/src/paths';
import type { InputNote } from '../../core/src/props';
import { AS_IT_IS } from '../../core/src/schemas';
import { isHollow } from '../../core/src/values';
import { newCandidate, notesOn, place, type Candidate, type Container, type Reading } from './candidate';
import type { PostedValue } from './entries';
import { jsonReader } from './jsonPost';
import type { Guard } from './limits';
import { hasNoEntry, hasRows, isBlank, notedData, type Posted } from './postedTree';
import { guessText, readAsNoted, readText, type TextContext } from './readText';
import { chooseObjects, rowsFor, UNPOSTED } from './structure';
import { isUndescribed, itemShape, ofType, propertyShape, type Shape } from './shape';

const ABSENT: Reading = { data: undefined };

const readable = (results: FormatResult[]) => results.flatMap(({ failure, data }) => (failure ? [] : [data]));

/** A blank input posts `''`, so it is no unticked box and no empty list. */
const isPosted = (node: Posted | undefined) => !!(node?.values ?? node?.children);

function* thenGuesses(
  readings: unknown[],
  text: string,
  shape: Shape,
  context: TextContext,
): Generator<unknown> {
  yield* readings;
  yield* guessText(text, shape, context);
}

/** Reads a post made without JavaScript into the data that the form would have handed to this shape's schema. */
export function readPlainPost(
  root: Posted,
  rootShape: Shape,
  contextAt: (path: string, note?: InputNote) => TextContext,
  pristine: unknown,
  guard: Guard,
): Candidate {
  const candidate = newCandidate();
  const readJson = jsonReader(candidate, new Map(), guard);

  // Where the reading stands: in the data, which has no blank rows, and in the nesting of the blanks.
  const dataKeys: PathKey[] = [];
  let { blanks } = candidate;
  // Each key that the schema needs and the post lacks will be an issue.
  let missing = 0;

  function readValue(value: PostedValue, shape: Shape, path: string, note?: InputNote): Reading {
    if (typeof value !== 'string')
      return { data: value, others: isUndescribed(shape) ? () => [[value]] : undefined };
    if (!value || (!value.trim() && shape.every(({ type }) => type && type !== 'string'))) return ABSENT;
    if (candidate.failures.size > guard.maxErrors) return { data: value };
    const context = contextAt(path, note);
    const noted = readAsNoted(value, context);
    if (noted.length && !value.trim() && note?.format !== 'string') return ABSENT;
    // The form would not have sent text that its format cannot read, whatever the schema makes of it.
    const results = noted[0]?.failure
      ? noted.slice(0, 1)
      : noted.length
        ? noted
        : readText(value, shape, context);
    const [data, ...others] = readable(results);
    const { failure } = results[0]!;
    if (data === undefined) {
      candidate.failures.set(path, failure!);
      return { data: value };
    }
    if (noted.length)
      return { data, others: () => [...others, ...readable(readText(value, shape, context))] };
    if (data !== value) return { data, others: others.length ? () => others : undefined };
    return { data, failure, others: () => thenGuesses(others, value, shape, context) };
  }

  /** The data that the form had. A server's schema that wants another type gets the text read for that. */
  function readNoted(
    data: unknown,
    { note, values: [text] = [] }: Posted,
    shape: Shape,
    path: string,
  ): Reading {
    const reading = readJson(data, dataKeys.length);
    if (!text || typeof text !== 'string' || note!.isScaled) return reading;
    const others = () => [
      ...(reading.others?.() ?? []),
      ...readable(readText(text, shape, contextAt(path, note))),
    ];
    return { data: reading.data, others };
  }

  function readList(node: Posted, lists: Shape, path: string): Reading {
    const data: unknown[] = [];
    const positions: number[] = [];
    const { rows, fixed } = rowsFor(node, lists, guard);
    rows.forEach((row, position) => {
      // A tuple's items keep their places; a list leaves its blank rows out.
      const keepsPlace = position < fixed || row === UNPOSTED;
      if (!keepsPlace && isBlank(row)) return;
      dataKeys.push(data.length);
      const reading = read(row, itemShape(lists, data.length), joinPath(path, position), keepsPlace);
      dataKeys.pop();
      if (!keepsPlace && reading.data === undefined) return;
      place(candidate, data, data.length, reading);
      positions.push(position);
    });
    if (positions.length < rows.length) notesOn(candidate, data).positions = positions;
    return { data };
  }

  function readObject(node: Posted, shape: Shape, path: string, filling: Shape = []): Reading {
    const data = {};
    const objects = chooseObjects(ofType(shape, 'object'), node);
    const isRequired = (key: string) =>
      objects.length > 0 && objects.every(({ required }) => required?.includes(key));
    for (const [key, child] of node.children ?? [])
      readMember(data, key, child, propertyShape(objects, key), joinPath(path, key), isRequired(key));
    for (const key of Object.keys(objects[0]?.properties ?? {})) {
      if (node.children?.has(key) || !objects.every(({ properties = {} }) => Object.hasOwn(properties, key)))
        continue;
      place(
        candidate,
        data,
        key,
        readUnposted(propertyShape(objects, key), joinPath(path, key), isRequired(key), filling),
      );
    }
    if (!objects.length)
      notesOn(candidate, data).unposted = (key) =>
        isPosted(node.children?.get(key)) ? undefined : guessUnposted();
    return { data };
  }

  /** Reads one key of an object, and notes it if it is blank. */
  function readMember(
    container: Container,
    key: string,
    node: Posted,
    shape: Shape,
    path: string,
    isRequired: boolean,
  ) {
    const outer = blanks;
    const isBlankGroup = !!node.children && (node.isList ? isBlank(node) : hasNoEntry(node));
    const inner = (blanks = isBlankGroup ? [] : outer);
    dataKeys.push(key);
    const reading = read(node, shape, path, isRequired);
    place(candidate, container, key, reading);
    if (isBlankGroup || reading.data == null) {
      guard.addBlank(path);
      const mayBeText = shape.some(({ type = 'string' }) => type === 'string');
      const saved = pristine && tryParsePath(path)!.keys.reduce(readKey, pristine);
      const blank = {
        keys: [...dataKeys],
        own: isBlankGroup ? AS_IT_IS : mayBeText ? '' : null,
        // Where the schema is known to want null, that is tried first, which saves a run.
        saved: saved === undefined && reading.data === null ? null : saved,
        isDeletion: !isHollow(saved),
        withEmpty: 'auto' as const,
      };
      outer.push({ container, key, blank, inner: isBlankGroup ? inner : [] });
    }
    dataKeys.pop();
    blanks = outer;
  }

  function guessUnposted(): Reading {
    const group = {};
    notesOn(candidate, group).unposted = guessUnposted;
    return { data: undefined, others: () => [false, [], group] };
  }

  /** An unticked checkbox, a list with no rows and a group of such post nothing. `filling` stops a recursive schema. */
  function readUnposted(shape: Shape, path: string, isRequired: boolean, filling: Shape): Reading {
    if (!isRequired && root.absent?.has(path)) return ABSENT;
    const types = new Set(shape.map(({ type }) => type).filter((type) => type !== 'null'));
    const type = types.size === 1 && [...types][0];
    const isNullable = ofType(shape, 'null').length > 0;
    if (type === 'boolean' || type === 'array') {
      // The input may not have been rendered at all.
      const others = isRequired ? (isNullable ? [null] : []) : [undefined];
      guard.addFilled(others.length ? 5 : 1);
      return { data: type === 'array' ? [] : false, others: others.length ? () => others : undefined };
    }
    if (!isRequired) return ABSENT;
    if (isNullable || type === 'object') guard.addFilled(isNullable ? 1 : 5);
    if (isNullable) return { data: null };
    if (type !== 'object' || filling.length > 32 || shape.some((variant) => filling.includes(variant))) {
      if (type && candidate.failures.size <= guard.maxErrors) guard.issues(++missing);
      return ABSENT;
    }
    return readObject({}, shape, path, [...filling, shape[0]!]);
  }

  function read(node: Posted, shape: Shape, path: string, isRequired: boolean): Reading {
    const noted = notedData(node);
    if (noted !== undefined) return readNoted(noted, node, shape, path);
    if (!node.children && !node.values) return readUnposted(shape, path, isRequired, []);
    const lists = ofType(shape, 'array');
    if (node.children) {
      const takesObject = ofType(shape, 'object').length > 0;
      const isList = !!lists.length === takesObject ? node.isList : lists.length && hasRows(node);
      return isList ? readList(node, lists, path) : readObject(node, shape, path);
    }
    const values = node.values!.filter((value) => value !== '');
    const onlyLists = lists.length > 0 && shape.every(({ type }) => type === 'array' || type === 'null');
    if (onlyLists || node.isList || values.length > 1) return readList(node, lists, path);
    const reading = readValue(values[0] ?? '', shape, path, node.note);
    // A blank field is absent, unless the schema wants the key and takes null for it.
    if (reading === ABSENT && isRequired && ofType(shape, 'null').length) return { data: null };
    return reading;
  }

  candidate.data = readObject(root, rootShape, '').data;
  return candidate;
}
