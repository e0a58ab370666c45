import type { FormNode, ObjectNode } from 'formgrove/core';
import { useContext, useEffect } from 'react';
import { joinPath, quote, tryParsePath, untracked, warnOnce } from '../core';
import { ScopeContext } from '../form/scope';
import { useReadable, useWatch } from '../hooks/watch';

type Path = string | number;

type SomeForm = FormNode<unknown, unknown>;

/** The compiler checks a path against the whole form, and cannot see that the hook is called inside a group. */
function useWarningIfMeantForRoot(path: unknown, form: SomeForm | undefined): void {
  const group = useContext(ScopeContext)?.node;
  useEffect(() => {
    if (process.env.NODE_ENV === 'production' || form || !group || typeof path !== 'string') return;
    const { absolute, up, keys: [key] = [] } = tryParsePath(path) ?? {};
    if (absolute || up || key === undefined) return;
    const first = joinPath('', key);
    if (!untracked(() => !group.at(first) && group.form.at(first))) return;
    const place = untracked(() => quote(group.path));
    warnOnce(
      group.form,
      `"${path}" is read in ${place}, which has no such field. For the form's, write "/${path}".`,
    );
  }, [path, form, group]);
}

export function useCheckedWatch(what: Path | ((scope: ObjectNode) => unknown), form?: SomeForm): unknown {
  useWarningIfMeantForRoot(what, form);
  return useWatch<unknown>(what as Path, form);
}

export function useCheckedReadable(path: Path, form?: SomeForm): unknown {
  useWarningIfMeantForRoot(path, form);
  return useReadable<unknown>(path, form);
}
