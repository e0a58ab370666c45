import { useWatch } from 'formgrove';
import { type ReactNode, useEffect, useRef } from 'react';
import { say } from '../messages';
import type { AutoButtonProps, ToolButtonProps } from '../options';
import { isLocked, useDrawing } from './context';

type ActionProps = Omit<AutoButtonProps, 'action' | 'type'> & {
  action: AutoButtonProps['action'] | ToolButtonProps['action'];
};

/** A button in the form's language. One that changes the data is disabled wherever that cannot be changed. */
export function Action({ action, disabled, ...props }: ActionProps): ReactNode {
  const { Button, ToolButton } = useDrawing().components;
  const [text, isOff] = useWatch(
    (scope) =>
      [
        say(scope, `auto.${action}`),
        action === 'submit' ? !!scope.form.options.disabled : action !== 'open' && isLocked(scope),
      ] as const,
  );
  const shared = {
    ...props,
    type: action === 'submit' ? action : 'button',
    disabled: disabled || isOff,
    children: text,
  } as const;
  if (action === 'add' || action === 'remove' || action === 'submit')
    return <Button action={action} {...shared} />;
  return <ToolButton action={action} {...shared} />;
}

export const focusButton = (id: string): void => globalThis.document?.getElementById(id)?.focus();

/** Focus would be lost with what is removed, or left behind by what is added. This moves it after the next render. */
export function useNextFocus(): (move: () => void) => void {
  const next = useRef<() => void>(undefined);
  useEffect(() => {
    next.current?.();
    next.current = undefined;
  });
  return (move) => void (next.current = move);
}
