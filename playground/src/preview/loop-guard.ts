import { ExampleError } from './problems';

const LIMIT_MS = 1000;

// Advances only when the event loop turns, so a loop that awaits a timer is not taken for an endless one.
let turn = 0;
setInterval(() => turn++, 100);

/** Makes the guard for one run: each loop calls it on entry, and calls its result on each pass. */
export function createLoopGuard() {
  // React retries a render that throws. A loop that was stopped once does not get its time again.
  const stopped = new Set<number>();

  return (line: number) => {
    let since = performance.now();
    let seenTurn = turn;
    return () => {
      if (seenTurn !== turn) [since, seenTurn] = [performance.now(), turn];
      if (!stopped.has(line) && performance.now() - since < LIMIT_MS) return;
      stopped.add(line);
      const message = 'This loop ran for more than a second, so it was stopped.';
      throw new ExampleError({ title: 'Endless loop', message, line });
    };
  };
}
