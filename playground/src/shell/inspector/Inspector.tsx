import { observer } from 'mobx-react-lite';
import { Component, useState, type ReactNode } from 'react';
import { Icon } from '../Icon';
import type { Sandbox } from '../sandbox';
import { Events } from './Events';
import { Printed } from './Printed';
import { Tree } from './Tree';

// The example's code can forge what the preview reports. That must not take the editor down.
class Guard extends Component<{ children: ReactNode }> {
  override state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  override render() {
    const fallback = <p className="empty">The preview sent something unreadable. Restart it.</p>;
    return this.state.hasFailed ? fallback : this.props.children;
  }
}

function Section(props: { title: string; caption?: string; action?: ReactNode; children: ReactNode }) {
  const { title, caption, action, children } = props;
  const [isOpen, setOpen] = useState(true);
  return (
    <div className={`section section-${title.toLowerCase()}`} data-open={isOpen}>
      <div className="bar">
        <h2>
          <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            <Icon name="chevron" />
            {title}
          </button>
        </h2>
        <span className="caption">{caption}</span>
        {action}
      </div>
      {isOpen && (
        <div className="scroller" role="group" aria-label={title} tabIndex={title === 'Tree' ? undefined : 0}>
          <Guard>{children}</Guard>
        </div>
      )}
    </div>
  );
}

const Data = observer(function Data({ sandbox: { forms } }: { sandbox: Sandbox }) {
  if (forms.length === 0) return <p className="empty">No data yet.</p>;
  return forms.map(({ tree, data }) => (
    <div key={tree.id}>
      {forms.length > 1 && <h3>{tree.label}</h3>}
      <Printed text={data} />
    </div>
  ));
});

export function Inspector({ sandbox }: { sandbox: Sandbox }) {
  const clear = (
    <button className="quiet" aria-label="Clear the events" onClick={() => sandbox.clearLog()}>
      Clear
    </button>
  );
  return (
    <section className="pane inspector" aria-label="Inspector">
      <Section title="Tree" caption="point at a node to find its input">
        <Tree sandbox={sandbox} />
      </Section>
      <Section title="Data" caption="what would be submitted">
        <Data sandbox={sandbox} />
      </Section>
      <Section title="Events" caption="newest first" action={clear}>
        <Events sandbox={sandbox} />
      </Section>
    </section>
  );
}
