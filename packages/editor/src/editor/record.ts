import { isEmpty, isPlain, readKey, writeKey } from '../core';
import { idOf, isRecord } from './answers';
import type { Dictionary } from './types';

/** Whether an item says nothing of a row but that it is there, as `{ id, updatedAt }` does. */
function isMention(item: unknown, sent: unknown): boolean {
  if (!isPlain(item) || !isPlain(sent)) return false;
  const id = idOf(sent, undefined);
  const isAbsent = (key: string) => key === 'id' || key === '_id' || !Object.hasOwn(item, key);
  return (id === undefined || id === idOf(item, undefined)) && Object.keys(sent).every(isAbsent);
}

function fillRows(saved: unknown, sent: unknown): unknown {
  if (!Array.isArray(saved) || !Array.isArray(sent) || saved.length !== sent.length) return saved;
  const areMentions = saved.every((item, index) => isMention(item, sent[index]));
  return areMentions
    ? saved.map((item: Dictionary, index) => ({ ...(sent[index] as Dictionary), ...item }))
    : saved;
}

/**
 * The record after a save. An answer may say as little as it likes: what it leaves out is as the form had it.
 * `shown` is the data before the form's schema, with the keys that no field has rendered.
 */
export function recordAfter(shown: Dictionary, answer: unknown): Dictionary {
  const record = { ...shown };
  if (!isRecord(answer)) return record;
  for (const [key, value] of Object.entries(answer))
    if (value !== undefined) writeKey(record, key, fillRows(value, readKey(shown, key)));
  return record;
}

/** Whether an answer is the whole record, so that a hidden field's key which it lacks has gone. */
export const isWholeRecord = (answer: unknown, data: Dictionary, idKey: string | undefined): boolean =>
  isRecord(answer) &&
  idOf(answer, idKey) !== undefined &&
  Object.keys(data).every((key) => isEmpty(data[key]) || Object.hasOwn(answer, key));
