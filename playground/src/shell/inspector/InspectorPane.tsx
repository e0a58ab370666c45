import { observer } from 'mobx-react-lite';
import { Component, useCallback, useEffect, useState, type MouseEvent, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { shadowOf } from '../../../../packages/devtools/src/view/shadow';
import type { Picture } from '../../mirror';
import type { Sandbox } from '../sandbox';
import { interleave } from './console';
import { draw, gestureHandlers } from './copy';
import paneStyles from './pane.css?inline';

// The example's code can forge what the preview reports. That must not take the editor down.
class Guard extends Component<{ children: ReactNode }> {
  override state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  override render() {
    const fallback = <p className="note">The preview sent something unreadable. Restart it.</p>;
    return this.state.hasFailed ? fallback : this.props.children;
  }
}

const Forms = observer(function Forms({ sandbox }: { sandbox: Sandbox }) {
  const { pictures, eventCount } = sandbox.inspectors;
  const { entries } = sandbox;

  function withConsole({ attributes, children }: Picture) {
    if (attributes['aria-label'] !== 'Events' || entries.length === 0) return undefined;
    const list = children.find((child): child is Picture => typeof child !== 'string' && child.tag === 'ol');
    return [interleave(entries, list?.children ?? [], eventCount)];
  }

  function clearConsoleToo({ target }: MouseEvent) {
    if ((target as Element).ariaLabel === 'Clear the events') sandbox.clearLog();
  }

  if (pictures.length === 0) {
    return (
      <div className="panel" role="group" aria-label="Events" tabIndex={0}>
        <p className="note bar">Each Form in the preview is inspected here.</p>
        {entries.length > 0 && interleave(entries, [], eventCount)}
      </div>
    );
  }
  const handlers = gestureHandlers((gesture) => sandbox.send({ type: 'gesture', gesture }));
  return (
    <div className="forms" {...handlers} onClickCapture={clearConsoleToo}>
      {pictures.map((picture, index) => (
        <div key={picture.id} className="form">
          {pictures.length > 1 && <h3>Form {index + 1}</h3>}
          {draw(picture, index === 0 ? withConsole : undefined)}
        </div>
      ))}
    </div>
  );
});

/** Shows the kit's inspector, which runs in the preview. See ../../mirror.ts. */
export const InspectorPane = observer(function InspectorPane({ sandbox }: { sandbox: Sandbox }) {
  const [shadow, setShadow] = useState<ShadowRoot>();
  const attach = useCallback((host: HTMLElement | null) => {
    if (!host) return;
    const root = shadowOf(host);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(paneStyles);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    setShadow(root);
  }, []);

  // The inspector moves the focus only within itself, so the preview cannot take it from the editor this way.
  const { focusRequest } = sandbox;
  useEffect(() => {
    if (shadow?.activeElement) shadow.querySelector<HTMLElement>(`[data-id="${focusRequest?.id}"]`)?.focus();
  }, [shadow, focusRequest]);

  return (
    <section className="pane inspector" aria-label="Inspector">
      <h2>Inspector</h2>
      <div ref={attach}>
        {shadow &&
          createPortal(
            <Guard>
              <Forms sandbox={sandbox} />
            </Guard>,
            shadow,
          )}
      </div>
    </section>
  );
});
