import { setImmediate } from 'node:timers';

/** Lets every promise that can settle do so. React renders what a store has changed in a microtask too. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Fake time, from its making until `uninstall`. Jest's own takes a real millisecond for each timer. */
export class Clock {
  now = 0;
  timers = new Map();
  lastId = 0;
  real = { setTimeout, clearTimeout, now: Date.now };

  constructor() {
    globalThis.setTimeout = (work, delay = 0) => {
      this.timers.set(++this.lastId, { work, at: this.now + delay });
      return this.lastId;
    };
    globalThis.clearTimeout = (id) => void this.timers.delete(id);
    Date.now = () => this.now;
  }

  async pass(milliseconds) {
    const end = this.now + milliseconds;
    for (;;) {
      await settle();
      const [next] = [...this.timers].filter(([, { at }]) => at <= end).sort(([, a], [, b]) => a.at - b.at);
      if (!next) break;
      const [id, { at, work }] = next;
      this.timers.delete(id);
      this.now = at;
      work();
    }
    this.now = end;
  }

  uninstall() {
    const { now, ...timers } = this.real;
    Object.assign(globalThis, timers);
    Date.now = now;
  }
}
