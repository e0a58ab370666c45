import { makeAutoObservable, observableRef } from 'mobx';
import type { Source } from './examples';
import { didFreeze } from './freeze-marker';
import { Sandbox } from './sandbox';
import { load, save } from './storage';

const TYPING_PAUSE_MS = 120;

/** One open source: its code as edited, and the sandbox that runs it. */
export class Workspace {
  code: string;
  sandbox: Sandbox;
  /** True while code that froze the page last time waits for an edit or a go-ahead. */
  isPaused: boolean;
  isSaved = true;
  #timer: number | undefined;

  constructor(readonly source: Source) {
    this.code = load(`code.${source.id}`) ?? source.original;
    this.sandbox = new Sandbox(source.id);
    this.isPaused = didFreeze(source.id);
    makeAutoObservable(this, { source: false, sandbox: observableRef });
    if (!this.isPaused) this.run();
  }

  get isEdited() {
    return this.code !== this.source.original;
  }

  edit(code: string) {
    this.code = code;
    this.isSaved = save(`code.${this.source.id}`, this.isEdited ? code : undefined);
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(
      () => (this.sandbox.isStalled ? this.restart() : this.run()),
      TYPING_PAUSE_MS,
    );
  }

  /** Back to the original code, with nothing left of what the edited code stored. */
  revert() {
    this.edit(this.source.original);
    this.sandbox.forgetStorage();
    this.restart();
  }

  /** Runs the code in a new frame, as a reload would. */
  restart() {
    this.sandbox = new Sandbox(this.source.id);
    this.run();
  }

  private run() {
    clearTimeout(this.#timer);
    this.isPaused = false;
    this.sandbox.run(this.code);
  }
}
