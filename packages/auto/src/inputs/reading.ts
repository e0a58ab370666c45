// How each kind of value is shown, and how what was typed becomes data.
import { isDate, isObject, readFormat } from '../core';
import { refusal } from '../messages';
import type { ControlProps } from '../options';
import type { Shape } from '../schema/Shape';
import { MOMENTS } from './controlFor';

export interface Reading {
  props: Partial<ControlProps>;
  /** What the input is given for a saved value or a default. */
  show?(value: unknown): unknown;
  /** The value that the input's data stands for. */
  convert?(data: unknown): unknown;
}

/** A saved value of another type, so that the person can see it. */
const asText = (value: unknown) =>
  isObject(value) && !isDate(value)
    ? JSON.stringify(value)
    : typeof value === 'boolean'
      ? String(value)
      : value;

const INPUT_TYPES = new Map<unknown, string>([
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
  ['date', 'date'],
  ['time', 'time'],
  ['date-time', 'datetime-local'],
  ['password', 'password'],
]);

/** Spells what a time or date-time input gives as the format asks. A saved moment keeps its own spelling. */
function spell(shape: Shape, data: unknown, saved: unknown): unknown {
  const { formatName } = shape.keywords;
  if (typeof data !== 'string' || data === saved) return data;
  if (formatName === 'time' && /^\d\d:\d\d(:[\d.]+)?$/.test(data)) {
    const offset = /(Z|[+-]\d\d:\d\d)$/i.exec(String(saved))?.[0] ?? '';
    return data + (data.length === 5 ? ':00' : '') + offset;
  }
  const instant = formatName === 'date-time' ? Date.parse(data) : NaN;
  if (Number.isNaN(instant)) return data;
  if (typeof saved === 'string' && Date.parse(saved) === instant && shape.accepts(saved)) return saved;
  // UTC is the one offset that every validator takes.
  const full = new Date(instant).toISOString();
  const short = full.replace('.000Z', 'Z');
  return shape.accepts(short) ? short : full;
}

/** With `isPlain`, a date or a time is edited as the text that it is. */
export function textReading(shape: Shape, start: unknown, isStandard: boolean, isPlain: boolean): Reading {
  const { formatName, minLength, maxLength } = shape.keywords;
  const moment = MOMENTS.get(formatName);
  if (moment && isPlain) return { props: { format: 'string' } };
  const type = INPUT_TYPES.get(formatName);
  const isAddress = type === 'email' || type === 'url';
  return {
    props: {
      // These two types would put the kit's rule, and its message, before the schema's own.
      ...(isAddress && isStandard ? { inputMode: type } : { type }),
      format: moment === 'time' ? undefined : (moment ?? 'string'),
      ...(!isStandard && !moment && { minLength, maxLength }),
    },
    show: asText,
    convert: (data) => spell(shape, data, start),
  };
}

export function numberReading(shape: Shape, isStandard: boolean): Reading {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = shape.keywords;
  const isInteger = shape.types[0] === 'integer';
  return {
    props: {
      format: isInteger ? 'integer' : 'number',
      // A phone's number pad has no minus.
      inputMode: (minimum ?? exclusiveMinimum ?? -1) < 0 ? undefined : isInteger ? 'numeric' : 'decimal',
      ...(!isStandard && { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf }),
    },
    show: asText,
  };
}

function readBigint(text: unknown): bigint {
  const digits = String(text).trim();
  if (/^[+-]?\d+$/.test(digits)) return BigInt(digits);
  throw { code: 'format.integer' };
}

export const BIGINT_READING: Reading = {
  props: { trim: true, formatFunc: readBigint },
  show: (value) => String(asText(value) ?? ''),
};

/** A day stands for its midnight in UTC, as it does for `new Date('2031-12-25')` and in a post. */
export const dateReading = (format: 'date' | 'dateTime'): Reading => ({
  props: { format },
  show: (value) =>
    format === 'date' && isDate(value) && !Number.isNaN(+value)
      ? value.toISOString().split('T')[0]
      : asText(value),
  convert: (data) => new Date(data as string),
});

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw refusal('format.json');
  }
}

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/g;

function readJson(text: unknown): unknown {
  // A value that was set by code is data already.
  if (typeof text !== 'string') return text;
  const value = parseJson(text);
  // `JSON.parse` would round a long number in silence.
  for (const [, number] of text.matchAll(STRING_OR_NUMBER)) {
    const isExact = !number || String(Number(number)) === number;
    const failure = !isExact && readFormat('number', number, { machine: true }).failure;
    if (failure) throw failure;
  }
  return value;
}

export const JSON_READING: Reading = {
  props: { trim: true, formatFunc: readJson },
  show: (value) =>
    JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item), 2),
};
