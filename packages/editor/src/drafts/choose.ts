import { type Ledger, recordIn } from '../ledger';
import type { Mirror } from './Mirror';
import type { Draft } from './Slot';

function isFor({ record }: Draft, ledger: Ledger): boolean {
  const shown = recordIn(ledger.form!);
  // A blank form may be given a value after all, and a value with no id may be a stand-in for one with an id.
  if (!ledger.subject) return typeof record === 'string' ? record === shown : !record || !!shown;
  // Some drafts were stored by what the pristine value said, and not by the editor's id.
  return record === ledger.record || record === shown || (record === true && ledger.record === false);
}

/** The drafts that belong in a mirror's form. `later` is called when a create has ended that was holding one back. */
export function chooseDrafts(drafts: readonly Draft[], mirror: Mirror, later: () => void): Draft[] {
  const { ledger } = mirror;
  const owned = mirror.owned.map((text) => JSON.parse(text) as Draft);
  const fitting = drafts.filter((draft) => {
    if (!isFor(draft, ledger)) return false;
    const verdict = ledger.record === false && ledger.subject ? ledger.subject.mayBe(draft.create) : true;
    if (typeof verdict === 'object') void verdict.then(later);
    return verdict === true;
  });
  const first = owned[0] ?? fitting[0];
  if (!first || (ledger.subject ? ledger.record : first.record)) return fitting;
  // Two new records are not to be mixed. The other one waits for the next visit.
  return fitting.filter(
    (draft) => draft === first || (!!draft.create && draft.create.key === first.create?.key),
  );
}

/** The keys that a record may have had while it was new: its own, with `new` in place of the id. */
export function keysWhileNew(key: string, id: string): string[] {
  const keys: string[] = [];
  for (let at = key.indexOf(id); at >= 0; at = key.indexOf(id, at + 1))
    keys.push(`${key.slice(0, at)}new${key.slice(at + id.length)}`);
  return keys.filter((other) => other !== key);
}
