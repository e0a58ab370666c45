import type { FormNode } from 'formgrove';
import { SecretPlaces, trackEdits } from '../edits';
import { Ledger } from './Ledger';

const ledgers = new WeakMap<FormNode, Ledger>();

function open(form: FormNode): void {
  const current = () => ledgers.get(form)!;
  ledgers.set(form, new Ledger(form, new SecretPlaces()));
  trackEdits(form, {
    onChange: (node) => current().hearChange(node),
    onEdit: (edit) => current().hearEdit(edit),
    onReset: () => current().hearReset(),
    onSend() {
      const ledger = current();
      // An editor says itself when the data really leaves.
      return ledger.subject && !ledger.isAway ? undefined : ledger.submit(form);
    },
    onPristine(keepsEdits) {
      const ledger = current();
      if (keepsEdits) return ledger.tell('pristine');
      const next = new Ledger(form, ledger.secrets);
      if (!ledger.isAway) next.subject = ledger.subject;
      ledgers.set(form, next);
      ledger.close();
    },
  });
}

/** The ledger of the record that a form shows. A value that replaces all edits begins a new one. */
export function ledgerOf(form: FormNode): Ledger {
  if (!ledgers.has(form)) open(form);
  return ledgers.get(form)!;
}
