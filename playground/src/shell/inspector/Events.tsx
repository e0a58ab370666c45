import { observer } from 'mobx-react-lite';
import { memo, useState } from 'react';
import { Icon } from '../Icon';
import type { LoggedEntry, Sandbox } from '../sandbox';
import { Printed } from './Printed';

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium', hourCycle: 'h23' });

const Entry = memo(function Entry({ entry: { type, summary, detail, time } }: { entry: LoggedEntry }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <li data-type={type}>
      <button className="entry" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Icon name="chevron" />
        <span className={`badge badge-${type}`}>{type}</span> <span className="summary">{summary}</span>{' '}
        <time>{clock.format(time)}</time>
      </button>
      {isOpen && <Printed text={detail ?? summary} />}
    </li>
  );
});

export const Events = observer(function Events({ sandbox: { entries } }: { sandbox: Sandbox }) {
  if (entries.length === 0) return <p className="empty">Edits, submits and console output appear here.</p>;
  return (
    <ol className="events">
      {entries.map((entry) => (
        <Entry key={entry.id} entry={entry} />
      ))}
    </ol>
  );
});
