import { useCallback, useEffect, useState } from 'react';
import type { AutoFields } from './options';
import type { Compiled } from './schema/compile';
import { quote } from './schema/json';
import { rulesInside, shapesAt } from './schema/survey';

function* shortfalls(compiled: Compiled, fields: AutoFields = {}): Generator<string> {
  const { root, standard, undrawable } = compiled;
  const unenforced = [
    ...compiled.unenforced,
    ...Object.entries(fields).flatMap(([path, field]) =>
      field?.control && !standard ? shapesAt(root, path).flatMap((shape) => rulesInside(shape, path)) : [],
    ),
  ];
  if (unenforced.length) {
    yield `AutoForm does not enforce ${[...new Set(unenforced)].join(', ')}. Check that in a validation prop, or use a Standard Schema.`;
  }
  for (const path of undrawable) {
    const isSeenTo = Object.entries(fields).some(
      ([at, field]) =>
        (field?.control ?? field?.visible === false) &&
        (path === at || (/^[.[]/.test(path.slice(at.length)) && path.startsWith(at))),
    );
    if (!isSeenTo)
      yield `AutoForm has no control for ${quote(path)}, and submits its saved value. In fields, give it a control or visible: false.`;
  }
  for (const path of Object.keys(fields)) {
    if (!shapesAt(root, path).length)
      yield `AutoForm's fields name "${path}", which its schema does not have. Write a path such as "lines[].quantity".`;
  }
}

/** Tells the programmer what the form cannot do, each thing once. Returns the function that tells more. */
export function useReports(compiled: Compiled, fields: AutoFields | undefined): (message: string) => void {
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
      for (const message of shortfalls(compiled, fields)) report(message);
  }, [compiled, fields, report]);
  return report;
}
