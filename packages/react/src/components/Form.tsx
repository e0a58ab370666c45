import { createForm, type ErrorMap, type FormNode, type FormOptions, type ObjectNode } from 'formgrove/core';
import {
  type ElementType,
  type FormHTMLAttributes,
  forwardRef,
  Fragment,
  type ReactNode,
  type Ref,
  type RefObject,
  type SyntheticEvent,
  useContext,
  useId,
  useImperativeHandle,
  useMemo,
  useState,
  useTransition,
} from 'react';
import { FormBinding } from '../binding/FormBinding';
import { describe, type Props, reachesForm, untracked } from '../core';
import { claimEvent, Host } from '../form/Host';
import type { Action } from '../form/Poster';
import { type Scope, ScopeContext } from '../form/scope';
import { useConstant } from '../store/useConstant';
import { useCommitEffect, useFrame, useVersion } from '../store/useSubscription';
import { ConfigContext, WrapperContext } from './FormConfig';
import type { Submitted } from './inference';
import { PostNotes } from './PostNotes';

/** `T` is the form's data, and `Output` what its schema makes of it. */
export interface FormProps<T = Record<string, unknown>, Output = T, Errors = ErrorMap>
  extends
    FormOptions<T, Output, Errors>,
    Omit<FormHTMLAttributes<HTMLFormElement>, keyof FormOptions | 'action'> {
  /** One made by `useForm` or `createForm`. The props here win over its options. */
  form?: FormNode<T, Output> | FormNode;
  /**
   * A URL or a React 19 action, to which a valid form is posted. With a URL, `method` defaults to `post`.
   *
   * @see docs/server.md
   */
  action?: Action;
  /** What to render instead of `<form noValidate>`. */
  component?: ElementType;
}

const Root = /* @__PURE__ */ forwardRef<FormNode, FormProps>(function FormRoot(props, ref) {
  const { component: Component = 'form', action, children, onReset } = props;
  const ownForm = useConstant(() => createForm());
  const form = props.form ?? ownForm;
  const id = useId();
  const [, rerender] = useState<object>();
  const isNative = Component === 'form';
  const scope = useMemo<Scope>(
    () => ({ node: form as ObjectNode, host: new Host(form, id, isNative, () => rerender({})) }),
    [form, id, isNative],
  );
  const { host } = scope;

  const inherited = useContext(ConfigContext);
  const rootProps = useMemo(() => ({ ...props, inherited }) as Props, [props, inherited]);
  untracked(() => describe(form, rootProps));
  const { subscription } = useConstant(() => new FormBinding());
  const version = useVersion(subscription);
  const [isPosting, startTransition] = useTransition();
  const place = { scope, path: undefined, isPositional: false, node: scope.node, props: rootProps };
  useFrame(subscription, { version, ...place, action, isPosting, startTransition });
  useImperativeHandle(ref, () => form, [form]);
  useCommitEffect(() => host.listen(), [host]);

  const content = <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>;
  if (Component === Fragment) return content;
  const rest = Object.fromEntries(
    Object.entries(props).filter(([key]) => key !== 'form' && key !== 'component' && reachesForm(key)),
  );
  if (!isNative) return <Component {...rest}>{content}</Component>;

  const reset = (event: SyntheticEvent<HTMLFormElement>) => {
    if (!claimEvent(event)) return;
    onReset?.(event);
    if (event.isDefaultPrevented()) return;
    // The browser would put back each element's first value, which need not be the pristine one.
    event.preventDefault();
    host.reset();
  };
  const method = typeof action === 'string' ? 'post' : undefined;
  const posts = typeof action === 'function' || /^post$/i.test(props.method ?? method ?? '');
  return (
    <form noValidate method={method} {...rest} ref={host.ref} onSubmit={host.onSubmit} onReset={reset}>
      {content}
      {posts && <PostNotes form={scope.node} />}
    </form>
  );
});

/** The root of a form. Its `ref` is the `FormNode`, and other props go to its element. */
export const Form = /* @__PURE__ */ forwardRef<FormNode, FormProps>(function Form(props, ref) {
  const Wrapper = useContext(WrapperContext);
  if (!Wrapper) return <Root {...props} ref={ref} />;
  return (
    <WrapperContext.Provider value={null}>
      <Wrapper {...props} ref={ref} />
    </WrapperContext.Provider>
  );
}) as <T extends object = Record<string, unknown>, Output = Submitted<T>>(
  props: FormProps<T, Output, unknown> & { ref?: Ref<FormNode<T, Output>> | RefObject<FormNode | null> },
) => ReactNode;
