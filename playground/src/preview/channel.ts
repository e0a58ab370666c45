import { MAX_LOG_ENTRIES, type FromPreview, type LogEntry } from '../protocol';

export const send = (message: FromPreview) => parent.postMessage(message, '*');

let events = 0;

/** Counts the events that the inspector lists, so that each entry of the log finds its place among them. */
export const countEvent = () => void events++;
export const eventCount = () => events;

let waiting: LogEntry[] = [];

/** Adds to the inspector's log. Entries leave in batches, so that a flood costs one message. */
export function log(entry: Omit<LogEntry, 'eventCount'>) {
  if (waiting.length === 0) {
    queueMicrotask(() => {
      send({ type: 'log', entries: waiting });
      waiting = [];
    });
  }
  waiting.push({ ...entry, eventCount: events });
  if (waiting.length > MAX_LOG_ENTRIES) waiting.shift();
}
