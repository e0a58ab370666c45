import { useCallback, useEffect, useState } from 'react';
import type { AutoFields } from './options';
import type { Shape } from './schema/Shape';
import { hasPath, misspeltKeywords } from './schema/survey';

function* mistakesIn(root: Shape, fields: AutoFields = {}): Generator<string> {
  const misspelt = misspeltKeywords(root);
  if (misspelt.length)
    yield `AutoForm does not enforce ${misspelt.join(', ')}. Check the case of its letters.`;
  for (const path of Object.keys(fields)) {
    if (!hasPath(root, path))
      yield `AutoForm's fields name "${path}", which its schema does not have. Write a path such as "lines[].quantity".`;
  }
}

/** Tells the programmer of mistakes, each once. Returns the function that tells more. */
export function useReports(root: Shape, fields: AutoFields | undefined): (message: string) => void {
  const [told] = useState(() => new Set<string>());
  const report = useCallback(
    (message: string) => {
      if (process.env.NODE_ENV === 'production' || told.has(message)) return;
      told.add(message);
      console.error(`[formgrove] ${message}`);
    },
    [told],
  );
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production')
      for (const message of mistakesIn(root, fields)) report(message);
  }, [root, fields, report]);
  return report;
}
