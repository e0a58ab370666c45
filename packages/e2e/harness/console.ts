import { expect, type BrowserContext } from '@playwright/test';

/** Collects the errors, warnings and uncaught exceptions of every page and frame in a context. */
export function watchConsole(context: BrowserContext) {
  const allowed: RegExp[] = [];
  const messages: string[] = [];
  context.on('console', (message) => {
    if (message.type() === 'error' || message.type() === 'warning') messages.push(message.text());
  });
  context.on('weberror', (event) => messages.push(`Uncaught ${event.error().stack || event.error()}`));

  return {
    allow: (pattern: RegExp) => void allowed.push(pattern),
    expectClean() {
      const unexpected = messages.filter((text) => !allowed.some((pattern) => text.search(pattern) >= 0));
      expect(unexpected, 'errors and warnings in the console').toEqual([]);
    },
  };
}
