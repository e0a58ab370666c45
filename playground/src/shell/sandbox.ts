import { makeAutoObservable, observableRef } from 'mobx';
import { compile } from '../compile';
import type { Picture } from '../mirror';
import {
  MAX_LOG_ENTRIES,
  MAX_STORAGE_LENGTH,
  type FromPreview,
  type LogEntry,
  type Problem,
  type ToPreview,
} from '../protocol';
import { callServer } from './backend';
import { markRun } from './freeze-marker';
import { load, save } from './storage';

const PINGS_UNTIL_STALLED = 4;

export type LoggedEntry = LogEntry & { id: number; time: number };

function loadStorage(key: string): Record<string, string> {
  try {
    return { ...JSON.parse(load(key) ?? '{}') };
  } catch {
    return {};
  }
}

/** One preview frame as the page sees it: what it was asked to run, and what it has reported. */
export class Sandbox {
  static #count = 0;
  readonly id = ++Sandbox.#count;

  /** Whether the frame has loaded, and whether any code has worked in it since. */
  isReady = false;
  hasPreview = false;
  problem: Problem | undefined = undefined;
  inspectors = { pictures: [] as Picture[], eventCount: 0 };
  /** The element to which the inspector last moved the focus. */
  focusRequest: { id: number } | undefined = undefined;
  entries: LoggedEntry[] = [];
  /** The data of the last submit, until the form changes. */
  submitted: string | undefined = undefined;
  missedPings = 0;

  #sourceId: string;
  #storageKey: string;
  #frame: Window | undefined;
  #latest: { script: string } | { problem: Problem } | undefined;
  /** What the frame is working on. Edits made meanwhile wait, and only the last of them runs. */
  #running: object | undefined;
  #entryCount = 0;

  constructor(sourceId: string) {
    this.#sourceId = sourceId;
    this.#storageKey = `storage.${sourceId}`;
    makeAutoObservable(this, { problem: observableRef, inspectors: observableRef, entries: observableRef });
  }

  get isStalled() {
    return this.missedPings >= PINGS_UNTIL_STALLED;
  }

  /** Listens to a frame, until the returned function is called. */
  connect(frame: Window) {
    this.#frame = frame;
    const onMessage = (event: MessageEvent) => event.source === frame && this.receive(event.data ?? {});
    addEventListener('message', onMessage);
    const timer = setInterval(() => this.ping(), 1000);
    return () => {
      removeEventListener('message', onMessage);
      clearInterval(timer);
    };
  }

  run(code: string) {
    this.#latest = compile(code);
    if ('problem' in this.#latest) this.problem = this.#latest.problem;
    this.#runLatest();
  }

  send(message: ToPreview) {
    if (this.isReady) this.#frame?.postMessage(message, '*');
  }

  clearLog() {
    this.entries = [];
  }

  dismissSubmitted() {
    this.submitted = undefined;
  }

  forgetStorage() {
    save(this.#storageKey, undefined);
  }

  private ping() {
    if (!this.isReady) return;
    this.missedPings++;
    this.send({ type: 'ping' });
  }

  // The example's code can send anything here, so no message does more than fill the inspector,
  // write the example's own store or call the flaky server.
  private receive(message: FromPreview) {
    this.missedPings = 0;
    switch (message.type) {
      case 'ready':
        this.isReady = true;
        this.#running = undefined;
        this.send({ type: 'setup', storage: loadStorage(this.#storageKey) });
        return this.#runLatest();
      case 'ran': {
        const isOutdated = this.#running !== this.#latest;
        this.#running = undefined;
        if (!message.problem) [this.hasPreview, this.submitted] = [true, undefined];
        return isOutdated ? this.#runLatest() : this.#showProblem(message.problem);
      }
      case 'problem':
        return this.#showProblem(this.problem ?? message.problem);
      case 'request':
        return void callServer(message.mode, message.call).then((reply) =>
          this.send({ type: 'reply', id: message.id, reply }),
        );
      case 'submitted':
        this.submitted = String(message.data);
        return;
      case 'edited':
      case 'attempt':
        return this.dismissSubmitted();
      case 'inspectors':
        this.inspectors = message;
        return;
      case 'focus':
        this.focusRequest = { id: Number(message.id) };
        return;
      case 'log':
        return message.entries.forEach((entry) => this.#log(entry));
      case 'storage': {
        const text = JSON.stringify(message.storage);
        if (text.length <= MAX_STORAGE_LENGTH) save(this.#storageKey, text);
      }
    }
  }

  #log(entry: LogEntry) {
    const logged = { ...entry, id: this.#entryCount++, time: Date.now() };
    this.entries = [logged, ...this.entries].slice(0, MAX_LOG_ENTRIES);
  }

  #showProblem(problem: Problem | undefined) {
    this.problem = problem && {
      title: String(problem.title),
      message: String(problem.message),
      line: Number.isInteger(problem.line) ? problem.line : undefined,
    };
  }

  #runLatest() {
    if (!this.isReady || this.#running || !this.#latest || 'problem' in this.#latest) return;
    this.#running = this.#latest;
    markRun(this.#sourceId);
    this.send({ type: 'run', script: this.#latest.script });
  }
}
