// For development only. A hot reload makes a file's schema anew, and with it the typed `Form`. Fast Refresh follows
// the components that a file declares, not those that a call returns, so React replaces the form with an empty one.
// Here the new form takes over the tree of the one that it replaces.
import type { FormNode } from 'formgrove/core';
import { forwardRef, useInsertionEffect, useRef, useState } from 'react';
import { Form, type FormProps } from '../components/Form';
import { useBothRefs } from '../components/useElementProps';
import { controlsOf } from '../core';
import { inDocumentOrder } from '../dom/focus';
import type { Host } from '../form/Host';
import { useConstant } from '../store/useConstant';
import { useCommitEffect } from '../store/useSubscription';

/** The trees of the typed forms that are mounted. */
const mounted = /* @__PURE__ */ new Set<FormNode>();

/** Those that a new form has taken over, and has yet to render. */
const taken = /* @__PURE__ */ new WeakSet<FormNode>();

/**
 * React has no API that tells a reload from an app that swaps two forms, which must share nothing. But it renders a
 * reload synchronously, inside a function of this name.
 */
function isRenderingReload(): boolean {
  const engine = Error as { stackTraceLimit?: number };
  const limit = engine.stackTraceLimit;
  // Hardened JavaScript freezes `Error`, where an assignment would throw.
  Reflect.set(engine, 'stackTraceLimit', 100);
  const { stack = '' } = new Error();
  Reflect.set(engine, 'stackTraceLimit', limit);
  return /\bscheduleRefresh\b/.test(stack);
}

/** The forms that a new one may be about to replace, in the order of the page. */
function listCandidates(): FormNode[] {
  if (!mounted.size || !isRenderingReload()) return [];
  return inDocumentOrder([...mounted], (form) => (controlsOf(form).surface as Host | undefined)?.element);
}

export const ReloadableForm = /* @__PURE__ */ forwardRef<FormNode, FormProps>(
  function ReloadableForm(props, ref) {
    const candidates = useConstant(listCandidates);
    const [inherited, setInherited] = useState<FormNode>();
    const tree = useRef<FormNode>(undefined);
    const noteTree = useConstant(() => (form: FormNode | null) => {
      if (!form) return;
      mounted.delete(tree.current!);
      mounted.add((tree.current = form));
      taken.delete(form);
    });
    useInsertionEffect(() => () => void mounted.delete(tree.current!), []);

    // New forms mount in the order of the page too, so each takes the first that has gone and is not taken.
    useCommitEffect(() => {
      const gone = candidates.splice(0).find((form) => !mounted.has(form) && !taken.has(form));
      if (!gone) return;
      taken.add(gone);
      setInherited(gone);
    }, [candidates]);
    return <Form {...props} form={props.form ?? inherited} ref={useBothRefs(noteTree, ref)} />;
  },
);
