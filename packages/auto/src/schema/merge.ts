import { type Dictionary, isSameJson, type Keywords, listedValues } from './json';

const typesOf = (type: unknown) => [type].flat() as string[];

const covers = (types: string[], type: string) =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

/** How two values of one keyword combine, where both must hold. */
const COMBINE = new Map<string, (a: never, b: never) => unknown>([
  ...['minimum', 'exclusiveMinimum', 'minLength', 'minItems'].map((key) => [key, Math.max] as const),
  ...['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'].map((key) => [key, Math.min] as const),
  ...['uniqueItems', 'readOnly'].map((key) => [key, (a: boolean, b: boolean) => a || b] as const),
  ['enum', (a: unknown[], b: unknown[]) => a.filter((one) => b.some((other) => isSameJson(one, other)))],
  [
    'type',
    (a: unknown, b: unknown) =>
      [...typesOf(a), ...typesOf(b)].filter((type) => covers(typesOf(a), type) && covers(typesOf(b), type)),
  ],
]);

/** Gives `const` and draft 4's boolean bounds the spelling that the rest of the code reads. */
function modernize(part: Keywords): Keywords {
  const result = { ...part, const: undefined, enum: listedValues(part) };
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (typeof part[exclusive] === 'boolean') result[exclusive] = part[exclusive] ? part[bound] : undefined;
  }
  return result;
}

/** The keywords of schemas that all apply. Of those that cannot be combined, the first wins. */
export function merge(parts: readonly Keywords[]): Keywords {
  const merged = Object.create(null) as Dictionary;
  for (const [key, value] of parts.flatMap((part) => Object.entries(modernize(part)))) {
    if (value === undefined || (value === null && key !== 'default')) continue;
    if (!(key in merged)) merged[key] = value;
    else merged[key] = COMBINE.get(key)?.(merged[key] as never, value as never) ?? merged[key];
  }
  return merged;
}
