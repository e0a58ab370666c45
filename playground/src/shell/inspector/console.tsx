// The console's output and the requests to `./server` go into the inspector's list of events, in their order.
import { memo, useState, type ReactNode } from 'react';
import type { Picture } from '../../mirror';
import type { LoggedEntry } from '../sandbox';
import { draw } from './copy';

/** It has the classes of the inspector's own entries. */
const Entry = memo(function Entry({ entry: { type, summary, detail, time } }: { entry: LoggedEntry }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <li>
      <button className="entry" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <span className="badge" data-badge={type}>
          {type}
        </span>{' '}
        <span className="summary">{summary}</span>{' '}
        <time className="aside">{new Date(time).toTimeString().slice(0, 8)}</time>
      </button>
      {isOpen && <pre>{detail ?? summary}</pre>}
    </li>
  );
});

/** Both `entries` and `events` have the newest first. `eventCount` counts all events so far, cleared ones too. */
export function interleave(
  entries: LoggedEntry[],
  events: Picture['children'],
  eventCount: number,
): ReactNode {
  const rows = [
    ...entries.map((entry) => ({
      at: entry.eventCount + 0.5,
      row: <Entry key={`log ${entry.id}`} entry={entry} />,
    })),
    ...events.map((event, index) => ({ at: eventCount - index, row: draw(event) })),
  ];
  return <ol key="log">{rows.sort((a, b) => b.at - a.at).map(({ row }) => row)}</ol>;
}
