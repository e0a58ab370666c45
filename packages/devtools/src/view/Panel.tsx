import { inspect } from 'formgrove';
import { observer } from 'mobx-react-lite';
import { type SyntheticEvent, useState } from 'react';
import type { Model } from '../model/Model';
import { print } from '../model/print';
import { Blockers } from './Blockers';
import { Events } from './Events';
import { Section } from './Section';
import { Tree } from './Tree';

/** Each edit puts the whole data together anew while that section is open, so in a larger form it starts closed. */
const MAX_NODES_WITH_DATA = 500;

const Data = /* @__PURE__ */ observer(function Data({ model }: { model: Model }) {
  return <pre>{print(inspect(model.root).output, [], model.secrets)}</pre>;
});

const stop = (event: SyntheticEvent) => event.stopPropagation();

export const Panel = /* @__PURE__ */ observer(function Panel({ model }: { model: Model }) {
  const [query, setQuery] = useState('');
  const filter = (
    <input
      type="search"
      aria-label="Find a path"
      placeholder="Find a path"
      value={query}
      onChange={(event) => setQuery(event.target.value)}
    />
  );
  const clear = (
    <button type="button" className="tool" aria-label="Clear the events" onClick={model.log.clear}>
      Clear
    </button>
  );
  // React passes a portal's events on to the form around it, whose handlers would take them for its inputs'.
  const ownEvents = { onChange: stop, onInput: stop, onKeyDown: stop, onKeyUp: stop, onKeyPress: stop };
  return (
    <div className="panel" lang="en" dir="ltr" {...ownEvents} onClick={stop} onFocus={stop} onBlur={stop}>
      <Section title="Tree" tool={filter}>
        <Tree model={model} query={query.trim()} />
      </Section>
      <Section title="Submit">
        <Blockers model={model} />
      </Section>
      <Section title="Data" startsOpen={model.index.all.length <= MAX_NODES_WITH_DATA}>
        <Data model={model} />
      </Section>
      <Section title="Events" tool={clear}>
        <Events log={model.log} />
      </Section>
    </div>
  );
});
