import { observer } from 'mobx-react-lite';
import { memo, useState } from 'react';
import type { Entry, EventLog } from '../model/EventLog';
import { Badge } from './Summary';

const Item = /* @__PURE__ */ memo(function Item({
  entry: { type, count, summary, detail, time },
}: {
  entry: Entry;
}) {
  const [isOpen, setOpen] = useState(false);
  return (
    <li data-type={type}>
      <button type="button" className="entry" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Badge name={type} /> <span className="summary">{summary}</span>{' '}
        <span className="aside">{(count > 1 ? `×${count} ` : '') + time.toTimeString().slice(0, 8)}</span>
      </button>
      {isOpen && <pre>{detail ?? summary}</pre>}
    </li>
  );
});

export const Events = /* @__PURE__ */ observer(function Events({ log: { entries } }: { log: EventLog }) {
  if (!entries.length) return <p className="note">Edits and submits appear here, newest first.</p>;
  return (
    <ol>
      {entries.map((entry) => (
        <Item key={entry.id} entry={entry} />
      ))}
    </ol>
  );
});
