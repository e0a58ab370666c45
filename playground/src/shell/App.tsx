import { observer } from 'mobx-react-lite';
import { useRef, useState } from 'react';
import { CodePane } from './CodePane';
import { Header } from './Header';
import { Icon } from './Icon';
import { InspectorPane } from './inspector/InspectorPane';
import { PreviewPane } from './PreviewPane';
import { Splitter } from './Splitter';
import type { Workspace } from './workspace';

// A narrow screen shows one of these at a time.
const VIEWS = [
  { id: 'code', label: 'Code', icon: 'code' },
  { id: 'preview', label: 'Preview', icon: 'form' },
  { id: 'inspector', label: 'Inspect', icon: 'tree' },
] as const;

export const App = observer(function App({ workspace, notice }: { workspace: Workspace; notice?: string }) {
  const [view, setView] = useState<(typeof VIEWS)[number]['id']>('preview');
  const [dismissedFor, setDismissedFor] = useState<Workspace>();
  const panes = useRef<HTMLElement>(null);

  return (
    <div className="app">
      <Header workspace={workspace} />
      <div role="alert">
        {notice && dismissedFor !== workspace && (
          <div className="notice">
            <p>{notice}</p>
            <button className="quiet" aria-label="Dismiss" onClick={() => setDismissedFor(workspace)}>
              <Icon name="close" />
            </button>
          </div>
        )}
      </div>
      <main ref={panes} className="panes" data-view={view}>
        <CodePane key={workspace.source.id} workspace={workspace} />
        <Splitter panes={panes} />
        <PreviewPane workspace={workspace} onShowCode={() => setView('code')} />
        <InspectorPane key={workspace.sandbox.id} sandbox={workspace.sandbox} />
      </main>
      <nav className="views" aria-label="Views">
        {VIEWS.map(({ id, label, icon }) => (
          <button key={id} aria-pressed={view === id} onClick={() => setView(id)}>
            <Icon name={icon} />
            {label}
          </button>
        ))}
      </nav>
    </div>
  );
});
