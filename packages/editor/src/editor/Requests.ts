import type { RecordId } from './types';

/** Runs the requests about one record one after another, also when the editor has left it and come back. */
export class Requests {
  private readonly last = new Map<unknown, Promise<unknown>>();

  /** `owner` tells apart the new records, which have no id. With nothing under way, `work` starts at once. */
  run<T>(id: RecordId | undefined, owner: object, work: () => Promise<T>): Promise<T> {
    const keys = id === undefined ? [owner] : [owner, String(id)];
    const earlier = keys.flatMap((key) => this.last.get(key) ?? []);
    const result = earlier.length ? Promise.all(earlier).then(work) : work();
    const end = () => keys.forEach((key) => this.last.get(key) === done && this.last.delete(key));
    const done = result.then(end, end);
    for (const key of keys) this.last.set(key, done);
    return result;
  }
}
