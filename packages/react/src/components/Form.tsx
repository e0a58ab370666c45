import { createForm, type FormNode, type FormOptions, internal } from 'formgrove/core';
import { untracked } from 'mobx';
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
import { FormBinding } from '../form/FormBinding';
import { claimEvent, Host } from '../form/Host';
import type { Action } from '../form/Poster';
import { type Scope, ScopeContext } from '../scope';
import { useCommitEffect, useFrame, useVersion } from '../store/Observer';
import { useConstant } from '../store/useConstant';
import type { Submitted } from '../typed/inference';
import { ConfigContext, WrapperContext } from './FormConfig';

/** `T` is the form's data, and `Output` what its schema makes of it. */
export interface FormProps<T = Record<string, unknown>, Output = T>
  extends FormOptions<T, Output>, Omit<FormHTMLAttributes<HTMLFormElement>, keyof FormOptions | 'action'> {
  /** One made by `useForm` or `createForm`. The props here win over its options. */
  form?: FormNode<T, Output> | FormNode;
  /** A URL or a React 19 action, to which a valid form is posted. */
  action?: Action;
  /** What to render instead of a `<form>`. */
  component?: ElementType;
}

const OWN_PROPS = new Set(
  `value keepDirty errors submitInvalid onSubmit onInvalidSubmit onSubmitError onChange onValid onInvalid
onValidChange disabled readOnly form component`.split(/\s/),
);

const NO_READERS = {};

const Root = /* @__PURE__ */ forwardRef<FormNode, FormProps>(function FormRoot(props, ref) {
  const { component: Component = 'form', action, children, onReset } = props;
  const ownForm = useConstant(() => createForm());
  const form = props.form ?? ownForm;
  const id = useId();
  const [, rerender] = useState<object>();
  const isNative = Component === 'form';
  const scope = useMemo<Scope>(
    () => ({ node: form, host: new Host(form, id, isNative, () => rerender({})) }),
    [form, id, isNative],
  );
  const { host } = scope;

  const inherited = useContext(ConfigContext);
  const options = useMemo(() => ({ ...props, inherited }) as internal.AnyOptions, [props, inherited]);
  untracked(() => form.preview(options));
  const binding = useConstant(() => new FormBinding());
  const version = useVersion(binding);
  const [isPosting, startTransition] = useTransition();
  const snapshot = binding.snapshotOf(NO_READERS, form, version);
  const place = { scope, path: undefined, isPositional: false, node: form };
  useFrame(binding, {
    version,
    reads: undefined,
    snapshot,
    ...place,
    options,
    action,
    isPosting,
    startTransition,
  });
  useImperativeHandle(ref, () => form, [form]);
  useCommitEffect(() => host.listen(), [host]);

  const content = <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>;
  if (Component === Fragment) return content;
  const rest = Object.fromEntries(
    Object.entries(props).filter(([key]) => !OWN_PROPS.has(key) && !internal.KIT_PROPS.has(key)),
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
  return (
    <form noValidate method={method} {...rest} ref={host.ref} onSubmit={host.onSubmit} onReset={reset}>
      {content}
    </form>
  );
});

/** The root of a form. Its `ref` is the `FormNode`. */
export const Form = /* @__PURE__ */ forwardRef<FormNode, FormProps>(function Form(props, ref) {
  const Wrapper = useContext(WrapperContext);
  if (!Wrapper) return <Root {...props} ref={ref} />;
  return (
    <WrapperContext.Provider value={null}>
      <Wrapper {...props} ref={ref} />
    </WrapperContext.Provider>
  );
}) as <T extends object = Record<string, unknown>, Output = Submitted<T>>(
  props: FormProps<T, Output> & { ref?: Ref<FormNode<T, Output>> | RefObject<FormNode | null> },
) => ReactNode;
