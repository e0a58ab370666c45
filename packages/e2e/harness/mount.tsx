import { StrictMode, useEffect, type ComponentType } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';

/** What the document and the test share, as `window.harness`. */
export interface Harness {
  props: object;
  ssr: boolean;
  logged: unknown[];
  /** Renders or hydrates, and resolves once the page's effects have run. */
  start(): Promise<void>;
}

declare global {
  interface Window {
    harness: Harness;
  }
}

export function mount(Page: ComponentType<{ log(entry: unknown): void }>) {
  const { harness } = window;
  const log = (entry: unknown) => void harness.logged.push(entry);

  function Root({ onReady }: { onReady(): void }) {
    useEffect(() => onReady(), [onReady]);
    return <Page {...harness.props} log={log} />;
  }

  let started: Promise<void> | undefined;
  harness.start = () =>
    (started ??= new Promise((resolve, reject) => {
      const container = document.getElementById('root')!;
      const app = (
        <StrictMode>
          <Root onReady={resolve} />
        </StrictMode>
      );
      const onUncaughtError = (error: unknown) => {
        reportError(error);
        reject(error);
      };
      if (harness.ssr) hydrateRoot(container, app, { onUncaughtError });
      else createRoot(container, { onUncaughtError }).render(app);
    }));
  if (!harness.ssr) void harness.start();
}
