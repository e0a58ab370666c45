import { misuse } from '../schema/json';
import type { Shape } from '../schema/Shape';

/** The formats that are enforced, each with the `type` of its input. */
export const FORMATS: ReadonlyMap<string, string | undefined> = new Map([
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
  ['date', 'date'],
  ['time', 'time'],
  ['date-time', 'datetime-local'],
  ['password', 'password'],
  ['uuid', undefined],
]);

/** Its input's text is not what is submitted. */
export const isMoment = ({ keywords }: Shape): boolean =>
  /^(date|time|date-time)$/.test(keywords.format ?? '');

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

const patterns = new WeakMap<Shape, RegExp>();

function compile(pattern: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

/** Unlike HTML's, a JSON Schema pattern may match anywhere. One that Unicode mode refuses is read without it. */
export function patternOf(shape: Shape): RegExp | undefined {
  const { pattern } = shape.keywords;
  if (pattern !== undefined && !patterns.has(shape)) {
    const compiled = compile(pattern, 'u') ?? compile(pattern, '');
    if (!compiled)
      throw misuse(
        `AutoForm's schema has the pattern "${pattern}", which is no regular expression. Correct it.`,
      );
    patterns.set(shape, compiled);
  }
  return patterns.get(shape);
}

export function allowsEmptyText(shape: Shape): boolean {
  const { enum: values, minLength, format = 'password' } = shape.keywords;
  if (shape.parts.blanks.has('') || values?.includes('')) return true;
  const isFree = format === 'password' || !FORMATS.has(format);
  return shape.kind === 'string' && !minLength && isFree && (patternOf(shape)?.test('') ?? true);
}

/** Spells what a time or date-time input gives as the format asks. A saved moment keeps its own spelling. */
export function spell(shape: Shape, data: unknown, saved: unknown): unknown {
  const { format } = shape.keywords;
  if (typeof data !== 'string' || data === saved) return data;
  if (format === 'time' && /^\d\d:\d\d(:[\d.]+)?$/.test(data)) {
    const offset = /(Z|[+-]\d\d:\d\d)$/i.exec(String(saved))?.[0] ?? '';
    return data + (data.length === 5 ? ':00' : '') + offset;
  }
  const instant = format === 'date-time' ? Date.parse(data) : NaN;
  if (Number.isNaN(instant)) return data;
  if (typeof saved === 'string' && Date.parse(saved) === instant) return saved;
  // UTC is the one offset that every validator takes.
  const full = new Date(instant).toISOString();
  const short = full.replace('.000Z', 'Z');
  return patternOf(shape)?.test(short) === false ? full : short;
}

/** The rules on a text that an input's own props do not cover. */
export function checkSpelling(shape: Shape, text: unknown): { code: string } | undefined {
  const fits = (pattern: RegExp | undefined) => pattern?.test(String(text)) ?? true;
  const isUuid = shape.keywords.format !== 'uuid' || fits(UUID);
  return isUuid && fits(patternOf(shape)) ? undefined : { code: 'pattern' };
}
