import { type Edit, isEqual } from '../core';

/** An edit as it was sent. Of one that a draft tells of, only the value is known. */
export type SentEdit = Pick<Edit, 'value'> & Partial<Edit>;

/** Text that is typed again in another locale or time zone may mean something else, and is a new edit. */
export function isSameEdit(sent: SentEdit | undefined, now: Edit | undefined): boolean {
  if (!sent || !now || !isEqual(sent.value, now.value)) return false;
  const wereTyped = sent.input && now.input;
  return !wereTyped || (sent.locale === now.locale && sent.timeZone === now.timeZone);
}
