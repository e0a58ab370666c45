// How the model undoes and redoes.
import { fieldData, shownIn } from './recount';
import { isInTree, localeOf, sameRows } from './state';

const isOneKey = (a, b) => a === b.slice(0, -1) || b === a.slice(0, -1);

const noteOf = (field) => ({
  field,
  text: field.text,
  shown: shownIn(field),
  given: field.given,
  locale: field.text === undefined ? localeOf(field) : field.typedIn,
});

/** Every change of a text or of rows goes through `write` and `arrange`, which note in a step how things were. */
export class ModelHistory {
  past = [];
  future = [];

  private step = [];
  private typingIn;

  write(field, text) {
    if (field.text === text && (text === undefined || field.typedIn === localeOf(field))) return;
    this.step.push(noteOf(field));
    Object.assign(field, { text, typedIn: localeOf(field) });
  }

  arrange(list, rows) {
    if (sameRows(rows, list.rows)) return;
    this.step.push({ list, before: list.rows, after: rows });
    list.rows = rows;
  }

  /** Runs an edit that starts at `origin`. Keys pressed one after another in one field are one step. */
  record(origin, edit) {
    const step = (this.step = []);
    edit();
    if (!step.length) return;
    const isTyping =
      step[0].field === origin && origin.text !== undefined && isOneKey(step[0].shown, origin.text);
    if (!isTyping || this.typingIn !== origin) this.past.push(step);
    this.typingIn = isTyping ? origin : undefined;
    this.future = [];
  }

  forget() {
    [this.past, this.future, this.typingIn] = [[], [], undefined];
  }

  /** Takes back steps until one makes a difference. */
  travel(from, to) {
    while (from.length) {
      this.typingIn = undefined;
      const inverse = (this.step = []);
      const shows = [...from.pop()]
        .reverse()
        .map((was) => (was.field ? this.rewrite(was) : this.rearrange(was)));
      if (shows.includes(true)) return !!to.push(inverse);
    }
    return false;
  }

  private rewrite({ field, text, shown, given, locale }) {
    // With no input to show it, a field holds its value as it is: 1 is not '1', nor is null ''.
    const held = () => (field.status === 'fresh' ? (field.text ?? field.given) : shownIn(field));
    const [before, meant] = [held(), fieldData(field)];
    this.step.push(noteOf(field));
    field.typedIn = locale;
    field.text = text ?? (given === field.given && !field.wasSentEdited ? undefined : shown);
    return (held() !== before || (field.status !== 'fresh' && fieldData(field) !== meant)) && isInTree(field);
  }

  private rearrange({ list, before, after }) {
    const now = list.rows;
    const rows = before.filter((row) => now.includes(row) || !after.includes(row));
    // A row that a new value has brought since stays, ahead of the row that it precedes.
    let at = rows.length;
    for (const row of [...now].reverse()) {
      if (rows.includes(row)) at = rows.indexOf(row);
      else if (!after.includes(row)) rows.splice(at, 0, row);
    }
    this.arrange(list, rows);
    return !sameRows(rows, now) && isInTree(list);
  }
}
