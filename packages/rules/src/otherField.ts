import type { Validator } from 'formgrove/core';

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

/** Blanks are all alike, dates compare by time, and lists and groups by what they hold. */
function isSame(a: unknown, b: unknown): boolean {
  if ((a ?? '') === (b ?? '')) return true;
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  if (!isPlain(a) || !isPlain(b)) return false;
  const [first, second] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
  return [...first.keys(), ...second.keys()].every((key) => isSame(first.get(key), second.get(key)));
}

/**
 * Passes while the data equals that of the field at `path`. It also runs on an empty field, so a blank
 * confirmation fails once the other is filled.
 *
 * @example
 * <Input name="confirm" type="password" validation={sameAs('password')} />
 */
export function sameAs(path: string, message = 'The two entries do not match.'): Validator<unknown> {
  const validator: Validator<unknown> = (data, ctx) =>
    // @error sameAs The data differs from that of the other field.
    isSame(data, ctx.get(path)) ? undefined : { code: 'sameAs', message, params: { path } };
  validator.runOnEmpty = true;
  return validator;
}

/** Passes while the data differs from that of the field at `path`. */
export function differentFrom(path: string, message = 'The two entries must differ.'): Validator<unknown> {
  return (data, ctx) =>
    // @error differentFrom The data equals that of the other field.
    isSame(data, ctx.get(path)) ? { code: 'differentFrom', message, params: { path } } : undefined;
}
