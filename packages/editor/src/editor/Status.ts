import { runInAction } from 'mobx';
import { createAtom } from '../core';
import type { Remote } from './Remote';
import type { Dictionary, EditorEvent, EditorState, EventType, Settings } from './types';

export type View = Pick<EditorState, 'status' | 'error' | 'id' | 'record'>;

export type Details = Partial<Pick<EditorEvent, 'id' | 'record' | 'data' | 'isAutosave' | 'error'>>;

/** A failure has its cause; an action that was called off has none. */
export interface Outcome {
  isDone: boolean;
  failure?: { cause: unknown };
}

interface Facts {
  isLoading: boolean;
  isEditing: boolean;
  /** Saves, removals and tracked promises under way. */
  commits: number;
  error: unknown;
  /** The optimistic changes that await their promises. */
  patches: readonly Dictionary[];
}

/** What the app is told about one record: as an immutable view, and in events. */
export class Status {
  facts: Facts;
  view: View;
  /** The editor is mounted and on this record. */
  isOpen = true;

  private readonly atom = createAtom('formgrove');
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly remote: Remote,
    private readonly settings: () => Settings,
    private readonly isMounted: () => boolean,
  ) {
    const isNew = remote.id === undefined;
    this.facts = { isLoading: !isNew, isEditing: isNew, commits: 0, error: undefined, patches: [] };
    this.view = this.describe();
  }

  /** Observable. */
  get isBusy(): boolean {
    this.atom.reportObserved();
    return this.facts.isLoading || this.facts.commits > 0;
  }

  readonly getView = (): View => this.view;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  update(change: Partial<Facts> = {}): void {
    this.facts = { ...this.facts, ...change };
    const view = this.describe();
    if ((Object.keys(view) as (keyof View)[]).some((key) => view[key] !== this.view[key])) {
      this.view = view;
      for (const listener of [...this.listeners]) listener();
    }
    runInAction(() => this.atom.reportChanged());
  }

  /** False if the handler called the action off, or threw. */
  emit(type: EventType, phase: EditorEvent['phase'], details?: Details): boolean {
    // Of a record that the editor has left, only a failure is news. A save can be called off for as long as it waits.
    const isNews = phase === 'error' ? this.isMounted() : phase === 'before' && type === 'save';
    if (!this.isOpen && !isNews) return true;
    const { id, record } = this.view;
    let goesAhead = true;
    const preventDefault = () => void (goesAhead = false);
    try {
      this.settings().onEvent?.({ type, phase, id, record, ...details, preventDefault });
    } catch (cause) {
      // A fault in the handler must not make a save that took place look failed.
      console.error(cause);
      return false;
    }
    return goesAhead;
  }

  /** Is `committing` during some work, and tells how it ended. */
  async commit(type: EventType, details: Details, work: () => Promise<void>): Promise<Outcome> {
    this.update({ commits: this.facts.commits + 1, error: undefined });
    try {
      await work();
    } catch (error) {
      this.update({ commits: this.facts.commits - 1, error });
      this.emit(type, 'error', { ...details, error });
      return { isDone: false, failure: { cause: error } };
    }
    // A save makes up for one that failed while it waited.
    this.update({ commits: this.facts.commits - 1, ...(type === 'save' && { error: undefined }) });
    this.emit(type, 'after', details);
    return { isDone: true };
  }

  private describe(): View {
    const { isLoading, isEditing, commits, error, patches } = this.facts;
    const { id, record } = this.remote;
    return {
      status: commits ? 'committing' : isLoading ? 'loading' : isEditing ? 'editing' : 'presenting',
      error,
      id,
      record: record && patches.length ? (Object.assign({}, record, ...patches) as Dictionary) : record,
    };
  }
}
