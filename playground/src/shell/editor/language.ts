import type { Questions, Request, Response } from '../../language/protocol';
import { startWorker } from './start-worker';

/** A type can keep the compiler busy for good. Once it has loaded, no answer takes as long as this. */
const PATIENCE_MS = 20_000;

/** TypeScript, in a worker that starts with the first question. It works on one at a time. */
class Language {
  #worker: Promise<Worker> | undefined;
  #hasAnswered = false;
  #queue: Promise<unknown> = Promise.resolve();

  /**
   * Rejects if TypeScript cannot be loaded or fails, and the next question tries again. One that `isOutdated` by the
   * time that its turn comes is not asked, and resolves to `undefined`.
   */
  ask<Name extends keyof Questions>(request: Request<Name>, isOutdated = () => false) {
    const answer = this.#queue.then(() => (isOutdated() ? undefined : this.#send(request)));
    this.#queue = answer.catch(() => this.#stop());
    return answer as Promise<ReturnType<Questions[Name]> | undefined>;
  }

  async #send(request: Request): Promise<unknown> {
    const worker = await (this.#worker ??= startWorker());
    let timer: number | undefined;
    const response = await new Promise<Response>((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = () => resolve({ failure: 'TypeScript could not be loaded.' });
      if (this.#hasAnswered)
        timer = window.setTimeout(resolve, PATIENCE_MS, { failure: 'TypeScript took too long.' });
      worker.postMessage(request);
    });
    clearTimeout(timer);
    if ('failure' in response) throw new Error(response.failure);
    this.#hasAnswered = true;
    return response.answer;
  }

  #stop() {
    this.#worker?.then((worker) => worker.terminate()).catch(() => {});
    this.#worker = undefined;
    this.#hasAnswered = false;
  }
}

export const language = new Language();
