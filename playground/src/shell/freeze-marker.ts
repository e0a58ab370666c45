import { load, save } from './storage';

// Where a browser runs the frame on the page's own thread, code that hangs freezes the editor too, and
// would again after every reload. So a run leaves a marker that only a page that is still alive removes.
const SETTLE_MS = 3000;

const timers = new Map<string, number>();

function unmark(sourceId: string) {
  clearTimeout(timers.get(sourceId));
  timers.delete(sourceId);
  save(`running.${sourceId}`, undefined);
}

addEventListener('pagehide', () => [...timers.keys()].forEach(unmark));

export function markRun(sourceId: string) {
  clearTimeout(timers.get(sourceId));
  save(`running.${sourceId}`, 'true');
  timers.set(sourceId, window.setTimeout(unmark, SETTLE_MS, sourceId));
}

/** Whether the last run of this source froze an earlier page. */
export const didFreeze = (sourceId: string) =>
  !timers.has(sourceId) && load(`running.${sourceId}`) !== undefined;
