import { autorun } from 'mobx';
import { observer } from 'mobx-react-lite';
import { useLayoutEffect, useRef } from 'react';
import { SANDBOX } from '../protocol';
import { Icon } from './Icon';
import { Receipt } from './Receipt';
import type { Sandbox } from './sandbox';
import { theme } from './theme';
import type { Workspace } from './workspace';

function Frame({ sandbox }: { sandbox: Sandbox }) {
  const frame = useRef<HTMLIFrameElement>(null);
  useLayoutEffect(() => sandbox.connect(frame.current!.contentWindow!), [sandbox]);
  useLayoutEffect(() => autorun(() => sandbox.send({ type: 'theme', theme: theme.get() })), [sandbox]);

  return <iframe ref={frame} title="Form preview" src="preview.html" sandbox={SANDBOX} />;
}

function describeHalt({ isPaused, sandbox }: Workspace) {
  if (isPaused) {
    return {
      title: 'Preview paused',
      text: 'This code froze the page when it last ran. Edit it to go on.',
      action: 'Run it anyway',
    };
  }
  if (sandbox.isStalled) {
    return {
      title: 'The preview is not responding',
      text: 'Your code is safe. Edit it to run it again.',
      action: 'Restart the preview',
    };
  }
}

export const PreviewPane = observer(function PreviewPane(props: {
  workspace: Workspace;
  onShowCode(): void;
}) {
  const { workspace, onShowCode } = props;
  const { sandbox } = workspace;
  const halt = describeHalt(workspace);

  return (
    <section className="pane preview" aria-label="Preview">
      <div className="bar">
        <h2>Preview</h2>
        {sandbox.problem && sandbox.hasPreview && <span className="caption stale">last working version</span>}
        <button
          className="quiet"
          title="Run the code afresh, as after a reload"
          onClick={() => workspace.restart()}
        >
          <Icon name="restart" />
          Restart
        </button>
      </div>
      <div className="stage">
        <Frame key={sandbox.id} sandbox={sandbox} />
        {halt ? (
          <div className="halt" role="alert">
            <strong>{halt.title}</strong>
            <p>{halt.text}</p>
            <button className="primary" onClick={() => workspace.restart()}>
              {halt.action}
            </button>
          </div>
        ) : (
          !sandbox.hasPreview && (
            <p className="halt">
              {sandbox.problem ? 'The form appears here once the error is fixed.' : 'Starting…'}
            </p>
          )
        )}
      </div>
      <Receipt sandbox={sandbox} />
      {sandbox.problem && (
        <button className="problem-link" onClick={onShowCode}>
          {sandbox.problem.title}: see the code
        </button>
      )}
    </section>
  );
});
