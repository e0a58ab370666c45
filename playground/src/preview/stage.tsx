import { captureOwnerStack, Component, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Problem } from '../protocol';
import { send } from './channel';
import { evaluate } from './evaluate';
import { toProblem } from './problems';
import { Run, RunContext } from './Run';

const stage = document.getElementById('stage')!;
let stopCurrent = () => {};

class Boundary extends Component<{ children: ReactNode; onCrash(): void }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError = () => ({ hasCrashed: true });

  // The last moment at which the DOM from before the crash is whole.
  override getSnapshotBeforeUpdate() {
    if (this.state.hasCrashed) this.props.onCrash();
    return null;
  }

  override componentDidUpdate() {}

  override render() {
    return this.state.hasCrashed ? null : this.props.children;
  }
}

/** A lifeless copy of a preview, to stand in for it after a crash. */
function freeze(container: HTMLElement): HTMLElement {
  const copy = container.cloneNode(true) as HTMLElement;
  const selects = container.querySelectorAll('select');
  copy.querySelectorAll('select').forEach((select, index) => (select.value = selects[index]!.value));
  copy.inert = true;
  copy.style.opacity = '0.6';
  return copy;
}

/** Renders an example beside the current one, and replaces that only if the new one works. */
export function show(script: string): Problem | undefined {
  const lifetime = new AbortController();
  const run = new Run();
  const container = stage.appendChild(document.createElement('div'));
  let frozen: HTMLElement | undefined;
  let problem: Problem | undefined;
  let isLive = false;

  const root = createRoot(container, {
    onCaughtError(error, { errorBoundary }) {
      if (!(errorBoundary instanceof Boundary)) return;
      problem ??= toProblem(error, captureOwnerStack());
      if (isLive) send({ type: 'problem', problem });
    },
  });
  const stop = () => {
    run.keepTyped();
    root.unmount();
    lifetime.abort();
    container.remove();
    frozen?.remove();
  };

  // While it is inert, an `autoFocus` in the example cannot take the caret from the editor.
  container.inert = true;
  try {
    const Example = evaluate(script, lifetime.signal);
    const onCrash = () => {
      run.keepTyped();
      frozen ??= stage.appendChild(freeze(container));
    };
    flushSync(() =>
      root.render(
        <Boundary onCrash={onCrash}>
          <RunContext value={run}>
            <Example />
          </RunContext>
        </Boundary>,
      ),
    );
  } catch (error) {
    problem = toProblem(error);
  }

  if (problem) {
    stop();
    return problem;
  }
  stopCurrent();
  stopCurrent = stop;
  container.inert = false;
  isLive = true;
  run.show();
}
