import { type AnyNode, type FormNode, useNode } from 'formgrove';
import { type HTMLAttributes, type ReactNode, useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { misuse } from './core';
import { Model } from './model/Model';
import { Panel } from './view/Panel';
import { shadowOf } from './view/shadow';

/** Other props go to the `<div>` that holds the inspector, so `style` and `className` place and size it. */
export interface InspectorProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The form to inspect, for an inspector that stands outside its `<Form>`. */
  form?: FormNode<unknown, unknown>;
  /**
   * Names more paths to mask, as in `(path) => path === 'iban'`. Masked anyway are password inputs, inputs whose
   * `autoComplete` is a password, a one-time code or a card's number or code, and keys such as `apiKey` or `pin`.
   */
  isSecret?: (path: string) => boolean;
}

function useRoot(form: InspectorProps['form']): AnyNode {
  try {
    return useNode(form).form as AnyNode;
  } catch (error) {
    if ((error as { code?: unknown } | undefined)?.code !== 'usage') throw error;
    throw misuse(
      'Inspector is used outside a form. Put it inside <Form>, or pass it the form from useForm().',
    );
  }
}

/**
 * Shows a form's live tree, why a field is left out of the data, what blocks the submit, and the events.
 * It only reads, and on the server it renders an empty box.
 *
 * @example
 * <Form onSubmit={save}>
 *   <Input name="email" />
 *   <Inspector />
 * </Form>
 */
export function Inspector({ form, isSecret, ...props }: InspectorProps): ReactNode {
  const root = useRoot(form);
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<{ model: Model; shadow: ShadowRoot; key: number }>();
  const latestTest = useRef(isSecret);

  useEffect(() => {
    latestTest.current = isSecret;
    view?.model.setSecretTest(isSecret);
  }, [view, isSecret]);

  // By now the fields have mounted, so it is known which of them are secret.
  useEffect(() => {
    const model = new Model(root, latestTest.current);
    const shadow = shadowOf(host.current!);
    setView((last) => ({ model, shadow, key: (last?.key ?? 0) + 1 }));
    return model.follow();
  }, [root]);

  return (
    <div role="region" aria-label="Form inspector" {...props} ref={host}>
      {view && createPortal(<Panel key={view.key} model={view.model} />, view.shadow)}
    </div>
  );
}
