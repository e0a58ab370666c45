import { misuse } from '../core';
import type { Dictionary, RecordId, Store } from './types';

export const isRecord = (value: unknown): value is Dictionary =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isId = (value: unknown): value is RecordId =>
  typeof value === 'number' || (typeof value === 'string' && value !== '');

/** A route gives `'7'` for the `7` that the server gave. */
export const isSameId = (a: RecordId | undefined, b: RecordId | undefined): boolean =>
  a === undefined || b === undefined ? a === b : String(a) === String(b);

export function idOf(answer: unknown, idKey: string | undefined): RecordId | undefined {
  const id = !isRecord(answer) ? answer : idKey ? answer[idKey] : (answer.id ?? answer._id);
  return isId(id) ? id : undefined;
}

/** The failure that an answer with `errors` stands for. */
export const refusalOf = (errors: unknown): Error =>
  Object.assign(new Error('The server refused the data.', { cause: errors }), { errors });

export const savedMeanwhile = (): Error =>
  new Error('The record was saved again while this save was waiting.');

/** `fetch` resolves for a 500 too, which must not pass for saved. */
export function checkResponse(answer: unknown, method: keyof Store): void {
  if (!isRecord(answer) || typeof answer.json !== 'function' || typeof answer.ok !== 'boolean') return;
  if (!answer.ok)
    throw Object.assign(new Error(`The server answered ${String(answer.status)}.`), { response: answer });
  if (method !== 'remove') throw misuse(`store.${method} answered with a Response. Answer with its JSON.`);
}
