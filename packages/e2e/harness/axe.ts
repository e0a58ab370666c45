import { expect, type Frame, type Page } from '@playwright/test';
import axe from 'axe-core';

/** Fails on any axe violation in one document. A frame inside it needs a call of its own. */
export async function expectAccessible(target: Page | Frame, options: axe.RunOptions = {}) {
  await target.evaluate(axe.source);
  const { violations } = await target.evaluate(
    (options) => (window as unknown as { axe: typeof axe }).axe.run({ iframes: false, ...options }),
    options,
  );
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target.join(' ')}: ${node.failureSummary}`),
  );
  expect(found, 'axe violations').toEqual([]);
}
