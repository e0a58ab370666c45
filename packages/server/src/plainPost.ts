import { joinPath, type PathKey, readKey, tryParsePath } from '../../core/src/paths';
import { AS_IT_IS } from '../../core/src/schemas';
import { isHollow } from '../../core/src/values';
import { notesOn, place, type Candidate, type Container, type Reading } from './candidate';
import type { PostedValue } from './entries';
import { hasRows, isBlank, rowsOf, type Posted } from './postedTree';
import { guessText, readText, type TextContext } from './readText';
import { isUndescribed, itemShape, ofType, propertyShape, type Shape } from './shape';

const ABSENT: Reading = { data: undefined };

/** Of a union's objects, those whose tag fits the post. */
function chooseObjects(objects: Shape, { children }: Posted): Shape {
  if (objects.length < 2) return objects;
  const fitting = objects.filter(({ properties = {}, required, resolve }) =>
    Object.entries(properties).every(([key, property]) => {
      const shape = resolve(property);
      if (!shape.every((variant) => 'const' in variant)) return true;
      const text = children?.get(key)?.values?.[0];
      if (!text && !required?.includes(key)) return true;
      const asCheckbox = text === 'on' ? 'true' : (text ?? 'false');
      return shape.some((tag) => String(tag.const) === (typeof tag.const === 'boolean' ? asCheckbox : text));
    }),
  );
  return fitting.length ? fitting : objects;
}

/** Like `rowsOf`, but the first `size` rows stay at their indices, posted or not. */
function tupleRows(node: Posted, size: number): Posted[] {
  const { children } = node;
  if (!children) return rowsOf(node);
  const rest = rowsOf({ children: new Map([...children].filter(([key]) => Number(key) >= size)) });
  return [...Array.from({ length: size }, (_, index) => children.get(String(index)) ?? {}), ...rest];
}

/** Reads a post made without JavaScript into the data that the form would have handed to this shape's schema. */
export function readPlainPost(
  root: Posted,
  rootShape: Shape,
  contextAt: (path: string) => TextContext,
  pristine: unknown,
): Candidate {
  const candidate: Candidate = { data: undefined, blanks: [], notes: new Map(), failures: new Map() };

  // Where the reading stands: in the data, which has no blank rows, and in the nesting of the blanks.
  const dataKeys: PathKey[] = [];
  let { blanks } = candidate;

  function readValue(value: PostedValue, shape: Shape, path: string): Reading {
    if (typeof value !== 'string')
      return { data: value, others: isUndescribed(shape) ? () => [[value]] : undefined };
    if (!value || (!value.trim() && shape.every(({ type }) => type && type !== 'string'))) return ABSENT;
    const context = contextAt(path);
    const results = readText(value, shape, context);
    const readable = results.filter((result) => !result.failure).map((result) => result.data);
    const { failure } = results[0]!;
    if (!readable.length) {
      candidate.failures.set(path, failure!);
      return { data: value };
    }
    const [data, ...others] = readable;
    if (data !== value) return { data, others: others.length ? () => others : undefined };
    return { data, failure, others: () => [...others, ...guessText(value, shape, context)] };
  }

  function readList(node: Posted, lists: Shape, path: string): Reading {
    const data: unknown[] = [];
    const positions: number[] = (notesOn(candidate, data).positions = []);
    // A tuple's items keep their places; a list leaves its blank rows out.
    const fixed = Math.max(0, ...lists.map(({ prefixItems }) => prefixItems?.length ?? 0));
    (fixed ? tupleRows(node, fixed) : rowsOf(node)).forEach((row, position) => {
      if (position >= fixed && isBlank(row)) return;
      dataKeys.push(data.length);
      const reading = read(row, itemShape(lists, data.length), joinPath(path, position), position < fixed);
      dataKeys.pop();
      if (position >= fixed && reading.data === undefined) return;
      place(candidate, data, data.length, reading);
      positions.push(position);
    });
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
    if (!objects.length) notesOn(candidate, data).unposted = guessUnposted;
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
    const isBlankGroup = !!node.children && isBlank(node);
    const inner = (blanks = isBlankGroup ? [] : outer);
    dataKeys.push(key);
    const reading = read(node, shape, path, isRequired);
    place(candidate, container, key, reading);
    if (isBlankGroup || reading.data == null) {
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
    const types = new Set(shape.map(({ type }) => type).filter((type) => type !== 'null'));
    const type = types.size === 1 && [...types][0];
    const isNullable = ofType(shape, 'null').length > 0;
    if (type === 'boolean' || type === 'array') {
      // The input may not have been rendered at all.
      const others = isRequired ? (isNullable ? [null] : []) : [undefined];
      return { data: type === 'array' ? [] : false, others: () => others };
    }
    if (!isRequired) return ABSENT;
    if (isNullable) return { data: null };
    if (type !== 'object' || filling.length > 32 || shape.some((variant) => filling.includes(variant)))
      return ABSENT;
    return readObject({}, shape, path, [...filling, shape[0]!]);
  }

  function read(node: Posted, shape: Shape, path: string, isRequired: boolean): Reading {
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
    const reading = readValue(values[0] ?? '', shape, path);
    // A blank field is absent, unless the schema wants the key and takes null for it.
    if (reading === ABSENT && isRequired && ofType(shape, 'null').length) return { data: null };
    return reading;
  }

  candidate.data = readObject(root, rootShape, '').data;
  return candidate;
}
