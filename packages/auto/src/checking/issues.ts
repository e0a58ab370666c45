// From the validator's errors, which tell of every branch and every schema on the way, to what a person is to be told.
import { readKey } from '../core';
import { isBlank, type Schema } from '../schema/json';
import { keyOf } from '../schema/References';
import { errorsOf, jsonOf } from '../schema/validator';

export interface Issue {
  /** The steps to its value in the data. */
  readonly keys: readonly string[];
  readonly code: string;
  readonly params?: Record<string, unknown>;
  /** It is about the last of its keys, and not about the value under it. */
  readonly isAboutKey?: boolean;
}

/** Which member of a union the form has drawn at a place. A string is the tag that has yet to choose one. */
export type Chooser = (holder: Schema, keys: readonly string[]) => number | string | undefined;

/** A union on the way to an error. */
interface Turn {
  readonly id: string;
  readonly holder: Schema;
  readonly keys: readonly string[];
  /** `undefined` for the error of the union itself. */
  readonly member: number | undefined;
}

interface Found {
  readonly turns: readonly Turn[];
  readonly issues: readonly Issue[];
}

const GOES_DOWN = /^(prefixItems|items|unevaluatedItems|propertyNames|\w*[pP]roperties)$/;
const HOLDS_SEVERAL = /^(allOf|anyOf|oneOf|prefixItems|properties|patternProperties)$/;

const FORMAT_CODES = new Map([
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
  ['iri', 'url'],
  ['date', 'format.date'],
  ['time', 'format.time'],
  ['date-time', 'format.dateTime'],
]);

/** The errors of one keyword. Those that only say that a schema further in has failed give none. */
function issuesOf(keyword: string, schema: Schema, keys: readonly string[], value: unknown): Issue[] {
  const limit = schema[keyword as keyof Schema];
  const issue = (code: string, params?: Issue['params']) => [{ keys, code, params }];
  if (/^(min|exclusiveMin)/.test(keyword)) return issue(keyword, { min: limit });
  if (/^(max|exclusiveMax)/.test(keyword)) return issue(keyword, { max: limit });
  switch (keyword) {
    case 'required':
      return schema.required!.flatMap((key) =>
        readKey(value, key) === undefined ? { keys: [...keys, key], code: keyword } : [],
      );
    case 'contains':
      return issue('minContains', { min: 1 });
    case 'multipleOf':
      return issue(keyword, { step: limit });
    case 'enum':
      return issue(keyword, { values: limit });
    case 'pattern':
      return issue(keyword, { pattern: limit });
    case 'format':
      return issue(FORMAT_CODES.get(schema.formatName!) ?? 'pattern');
    case 'type':
      return issue(
        typeof value === 'number' && schema.type!.includes('integer') ? 'format.integer' : keyword,
      );
    case 'uniqueItems':
      return issue(keyword);
    case 'not': {
      // "Not both of these" is mended at the last of them.
      const { required = [], ...rest } = schema.not!;
      return [{ keys: Object.keys(rest).length ? keys : [...keys, ...required.slice(-1)], code: keyword }];
    }
    default:
      return [];
  }
}

function follow(root: Schema, data: unknown, error: ReturnType<typeof errorsOf>[number]): Found | [] {
  const stepsOf = (pointer: string) => pointer.split('/').slice(1).map(keyOf);
  const keys = stepsOf(error.instanceLocation);
  const steps = stepsOf(error.keywordLocation);
  const turns: Turn[] = [];
  let schema = root;
  let depth = 0;
  let isAboutKey = false;
  let wayDown = '';
  for (let at = 0; at < steps.length; at++) {
    const step = steps[at] as keyof Schema;
    const isLast = at === steps.length - 1;
    if (step === 'anyOf' || step === 'oneOf') {
      const place = keys.slice(0, depth);
      const id = JSON.stringify([steps.slice(0, at), place]);
      turns.push({ id, holder: schema, keys: place, member: isLast ? undefined : Number(steps[at + 1]) });
    }
    if (isLast && step === error.keyword) break;
    // It is no fault of a row that it is not the one that the list has to contain.
    if (step === 'contains') return [];
    if (GOES_DOWN.test(step)) [depth, wayDown] = [depth + 1, step];
    isAboutKey ||= step === 'propertyNames';
    schema = (HOLDS_SEVERAL.test(step) ? readKey(schema[step], steps[++at]!) : schema[step]) as Schema;
  }

  const value = keys.reduce(readKey, data);
  if (error.keyword === 'not' && !Object.keys(schema.not!).length && keys.length) {
    const isPastEnd = /^(items|unevaluatedItems)$/.test(wayDown);
    return { turns, issues: [{ keys, code: isPastEnd ? 'not' : 'additionalProperties', isAboutKey: true }] };
  }
  const issues = issuesOf(error.keyword, schema, keys, value).map((issue) =>
    isAboutKey ? { ...issue, isAboutKey } : isBlank(value) ? { keys, code: 'required' } : issue,
  );
  return { turns, issues };
}

/** How far a value is from a member. One of another type is the furthest. */
const distanceOf = (issues: readonly Issue[], { keys }: Turn) =>
  issues.length +
  (issues.some((issue) => issue.code === 'type' && issue.keys.length === keys.length) ? 1e6 : 0);

/** Of each failed union, keeps what one member says: the one that is drawn, or else the closest. */
function pick(all: readonly Found[], level: number, choose: Chooser): Issue[] {
  const unions = new Map<string, Found[]>();
  const own = all.flatMap((found) => {
    const id = found.turns[level]?.id;
    if (id === undefined) return found.issues;
    if (!unions.get(id)?.push(found)) unions.set(id, [found]);
    return [];
  });
  const chosen = [...unions.values()].flatMap((inUnion): Issue[] => {
    const turn = inUnion[0]!.turns[level]!;
    const { holder, keys } = turn;
    const byMember = (holder.oneOf ?? holder.anyOf!).map((_, member) =>
      inUnion.filter(({ turns }) => turns[level]!.member === member),
    );
    const drawn = choose(holder, keys);
    if (typeof drawn === 'string') return [{ keys: [...keys, drawn], code: 'enum' }];
    if (!byMember.length) return [{ keys, code: 'not' }];
    if (byMember.some(({ length }) => !length)) return [{ keys, code: 'oneOf' }];
    if (drawn !== undefined) return pick(byMember[drawn]!, level + 1, choose);
    const candidates = byMember.map((found) => pick(found, level + 1, choose));
    return candidates.reduce((best, issues) =>
      distanceOf(issues, turn) < distanceOf(best, turn) ? issues : best,
    );
  });
  return [...own, ...chosen];
}

export function issuesIn(schema: Schema, data: unknown, choose: Chooser): Issue[] {
  const found = errorsOf(schema, data).flatMap((error) => follow(schema, jsonOf(data), error));
  return pick(found, 0, choose);
}
