import type { AnyNode, FormError, InspectedEvent } from 'formgrove';
import { observable, runInAction } from 'mobx';
import { counted, print, toLine } from './print';
import { type Secrets, stepsOf } from './Secrets';

const MAX_ENTRIES = 100;
const MAX_ERRORS = 50;

/** An event as text, masked when it happened. The log holds none of the form's data. */
export interface Entry {
  readonly id: number;
  readonly time: Date;
  readonly type: InspectedEvent['type'];
  /** Of a change. */
  readonly path: string | undefined;
  /** How many events it stands for. It describes the last of them. */
  readonly count: number;
  readonly summary: string;
  readonly detail?: string;
}

type Description = Pick<Entry, 'summary' | 'detail'>;

const hasReceiver = ({ onSubmit, action }: { onSubmit?: unknown; action?: unknown }) => onSubmit ?? action;

/** The latest events of a form, newest first. */
export class EventLog {
  readonly #entries = observable.box<readonly Entry[]>([], { deep: false });
  readonly #root: AnyNode;
  readonly #secrets: Secrets;
  #lastId = 0;

  constructor(root: AnyNode, secrets: Secrets) {
    this.#root = root;
    this.#secrets = secrets;
  }

  get entries(): readonly Entry[] {
    return this.#entries.get();
  }

  /**
   * Edits of one field in a row share an entry. Typing would soon push all else out, and in Chromium each new element
   * makes the page's forms list their controls anew, which takes a frame at 10,000 of them.
   */
  readonly add = (event: InspectedEvent): void => {
    const [last, ...older] = this.entries;
    const path = event.type === 'change' ? event.path : undefined;
    const continues = last && path !== undefined && last.path === path;
    const entry = {
      id: continues ? last.id : ++this.#lastId,
      count: continues ? last.count + 1 : 1,
      time: new Date(),
      type: event.type,
      path,
      ...this.#tryToDescribe(event),
    };
    this.#entries.set([entry, ...(continues ? older : this.entries.slice(0, MAX_ENTRIES - 1))]);
  };

  readonly clear = (): void => runInAction(() => this.#entries.set([]));

  /** This runs inside the form's own edit or submit, which a getter that throws must not break off. */
  #tryToDescribe(event: InspectedEvent): Description {
    try {
      return this.#describe(event);
    } catch {
      return { summary: 'A value threw when it was read.' };
    }
  }

  #describe(event: InspectedEvent): Description {
    switch (event.type) {
      case 'change':
        return { summary: this.#describeChange(event.path) };
      case 'reset':
        return { summary: 'back to the pristine value' };
      case 'value':
        return { summary: 'a new pristine value' };
      case 'submit':
        return { summary: `attempt ${this.#root.form.submitCount}` };
      case 'refuse':
        return event.errors.length ? this.#describeErrors(event.errors) : { summary: 'called off' };
      case 'send':
        return this.#describeValue(event.data);
      case 'success':
        return {
          summary: hasReceiver(this.#root.form.options) ? 'accepted' : 'the form has no onSubmit or action',
        };
      case 'failure':
        if (event.cause !== undefined) return this.#describeValue(event.cause);
        return event.errors.length ? this.#describeErrors(event.errors) : { summary: 'not saved' };
    }
  }

  /** A group's value is left out: its new rows have not rendered, so nothing tells yet which parts are secret. */
  #describeChange(path: string): string {
    const node = this.#root.at(path);
    const name = path || 'Form';
    if (node?.kind === 'array') return `${name} has ${counted(node.names.length, 'row')}`;
    if (node?.kind !== 'field') return name;
    return `${name} = ${toLine(print(node.getValue(), stepsOf(path), this.#secrets))}`;
  }

  #describeValue(value: unknown): Description {
    const detail = print(value, [], this.#secrets);
    const summary = toLine(detail);
    return summary === detail ? { summary } : { summary, detail };
  }

  #describeErrors(errors: readonly FormError[]): Description {
    const lines = errors
      .slice(0, MAX_ERRORS)
      .map(({ path, message }) => `${path || 'Form'}: ${this.#secrets.scrub(message)}`);
    if (errors.length > MAX_ERRORS) lines.push(`… ${errors.length - MAX_ERRORS} more`);
    return { summary: counted(errors.length, 'error'), detail: lines.join('\n') };
  }
}
