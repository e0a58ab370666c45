import type { AnyNode } from 'formgrove';
import { observable, type ObservableMap, runInAction } from 'mobx';
import { useEffect, useInsertionEffect, useLayoutEffect, useState } from 'react';
import { edits } from '../core';
import { check, type Subject } from './check';

/** One `AutoForm` in a group, in which several with no name may draw. */
class Tenant {
  isGone = false;

  /** Returns the function that says that it has unmounted. */
  arrive(): () => void {
    this.isGone = false;
    return () => void (this.isGone = true);
  }
}

const tenants = /* @__PURE__ */ new WeakMap<AnyNode, ObservableMap<Tenant, Subject>>();

function moveIn(group: AnyNode, tenant: Tenant, subject: Subject): void {
  if (!tenants.has(group)) {
    const all = observable.map<Tenant, Subject>(undefined, { deep: false });
    tenants.set(group, all);
    edits.addRule(group, () => [...all].flatMap(([{ isGone }, one]) => check(one, isGone)));
  }
  const all = tenants.get(group)!;
  // One that has unmounted stays for the sake of `keepUnmounted`, until its fields are drawn again.
  for (const [other, { root }] of [...all])
    if (other.isGone && [...root.properties.keys()].every((key) => subject.root.properties.has(key)))
      all.delete(other);
  all.set(tenant, subject);
}

// React 18 warns of a layout effect on the server.
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Has a group checked. It stands before the fields, so that the form never passes for want of it. */
export function Checking({ group, subject }: { group: AnyNode; subject: Subject }): null {
  const [tenant] = useState(() => new Tenant());
  // Unlike a layout effect, this does not end when Suspense or Activity merely hides it.
  useInsertionEffect(() => tenant.arrive(), [tenant, group]);
  useCommitEffect(() => runInAction(() => moveIn(group, tenant, subject)), [group, tenant, subject]);
  return null;
}
