// The one reader of what a server says is wrong. Back ends agree on little more than the word `errors`.
import { type PathKey, readKey, tryParsePath } from '../paths';
import { type Dictionary, isEqual, isObject, isPlain, MAX_DEPTH } from '../values';

export interface ErrorAt {
  readonly keys: readonly PathKey[];
  /** Nothing, where something is wrong and no message can be made out. */
  readonly text: string | undefined;
}

/** Whether the form has a field at a path. That tells `{ message, code }` as one error from errors about two fields. */
type HasField = (keys: readonly PathKey[]) => boolean;

/**
 * Whether a key stands for the object around it in the errors of Django, Rails, zod or Valibot. It does only where
 * the form has no field of that name, so these keys stay in the paths that are read here.
 */
export const meansItself = (key: PathKey): boolean =>
  /^(non_?field_?errors|__all__|detail|message|base|(form|field|_)errors|issues|root|nested)$/i.test(
    String(key),
  );

/** An answer that fails a submit with nothing to tell, as when a save was called off. */
export const CALLED_OFF = Symbol.for('formgrove.calledOff');

/** Where an object that describes one error has its words, and where its place. */
const WORDS = ['message', 'msg', 'defaultMessage', 'detail', 'title'];
const PLACE = ['path', 'field', 'loc', 'param', 'property', 'instancePath', 'pointer', 'source'];

const firstOf = (error: Dictionary, names: string[], fits: (value: unknown) => boolean) =>
  names.find((name) => fits(error[name]));

/** A key that is no path counts as one literal key. */
const keysOf = (path: string): PathKey[] => tryParsePath(path)?.keys ?? [path];

/** Reads a written path, a list of steps or a JSON pointer. */
function placeFrom(place: unknown): PathKey[] {
  if (Array.isArray(place)) return place.map((step) => (isObject(step) ? step.key : step) as PathKey);
  if (isObject(place)) return placeFrom(place.pointer ?? '');
  const path = String(place).replace(/^#?\/data(\/attributes|$)/, '');
  if (!/^#?\//.test(path)) return keysOf(path);
  const [, ...steps] = path.split('/');
  return steps.filter(Boolean).map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Every error in a sentence, a map by path, nested objects and lists, or a list of `{ path, message }`. */
export function readErrors(errors: unknown, hasField: HasField = () => false): ErrorAt[] {
  function readOne(error: Dictionary, keys: readonly PathKey[], isListed: boolean): ErrorAt | undefined {
    const words = firstOf(error, WORDS, (value) => typeof value === 'string');
    if (!words) return undefined;
    const place = firstOf(error, PLACE, (value) => typeof value === 'string' || isObject(value));
    const isCertain = !isPlain(error) || (isListed && (place || 'status' in error));
    // At the top, and under the name `title`, a text is far more likely to be about a field.
    const isMap =
      words === 'title' ||
      !(keys.length || isListed) ||
      Object.keys(error).some((key) => hasField([...keys, key]));
    if (!isCertain && isMap) return undefined;
    // Under a key, a written path only repeats that key, as with Mongoose.
    const steps = place && isListed && keys.every(meansItself) ? placeFrom(error[place]) : [];
    // FastAPI starts with the part of the request.
    if (place === 'loc' && steps[0] === 'body') steps.shift();
    return { keys: [...keys, ...steps], text: (error[words] as string) || undefined };
  }

  function read(value: unknown, keys: readonly PathKey[], depth: number, position?: number): ErrorAt[] {
    if (!value) return [];
    if (!isObject(value) || depth > MAX_DEPTH)
      return [{ keys, text: typeof value === 'string' ? value : undefined }];
    if (Array.isArray(value)) return value.flatMap((item, index) => read(item, keys, depth + 1, index));
    // A ZodError's message is its issues as JSON.
    if (!isPlain(value) && Array.isArray(readKey(value, 'issues')))
      return read(readKey(value, 'issues'), keys, depth + 1);
    const one = readOne(value, keys, position !== undefined);
    if (one || !isPlain(value)) return [one ?? { keys, text: undefined }];
    // In a list, an object of errors stands for the row at its position.
    const here = position === undefined || !keys.length ? keys : [...keys, position];
    // zod's `treeifyError` gives each level its own errors, and its children under `properties` or `items`.
    const isTree = Array.isArray(value.errors);
    return Object.entries(value).flatMap(([key, item]) => {
      const steps = isTree && /^(errors|properties|items)$/.test(key) ? [] : keysOf(key);
      return read(item, [...here, ...steps], depth + 1);
    });
  }

  return read(errors, [], 0);
}

/** The `errors` of an answer, if they hold any. A record may have a key of that name, which comes back as it was. */
export function errorsInAnswer(answer: unknown, ...records: unknown[]): unknown {
  const errors = readKey(answer, 'errors');
  const isOwnKey = records.some((record) => isEqual(readKey(record, 'errors'), errors));
  return !isOwnKey && readErrors(errors).length ? errors : undefined;
}
