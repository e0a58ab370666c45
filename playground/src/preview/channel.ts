import { MAX_LOG_ENTRIES, type FromPreview, type LogEntry } from '../protocol';

export const send = (message: FromPreview) => parent.postMessage(message, '*');

let waiting: LogEntry[] = [];

/** Adds to the inspector's log. Entries leave in batches, so that a flood costs one message. */
export function log(entry: LogEntry) {
  if (waiting.length === 0) {
    queueMicrotask(() => {
      send({ type: 'log', entries: waiting });
      waiting = [];
    });
  }
  waiting.push(entry);
  if (waiting.length > MAX_LOG_ENTRIES) waiting.shift();
}
