import type { FocusEvent } from 'react';
import { isObject } from '../core';
import { isElement } from './events';

/**
 * Calls `leave` if a blur event means that the person has left the widget. Where only the next focus event
 * can tell, as with a pop-over in a portal, it waits for that, and returns the function that calls it off.
 */
export function whenLeft(argument: unknown, leave: () => void): (() => void) | undefined {
  const { target, currentTarget, relatedTarget } = (
    isObject(argument) ? argument : {}
  ) as Partial<FocusEvent>;
  if (!isElement(target)) return void leave();
  const page = target.ownerDocument;
  // The window lost focus, not the field: the person is looking something up.
  if (page.activeElement === target && !page.hasFocus()) return undefined;
  if (!isElement(relatedTarget)) return void leave();
  const { name, type } = target as HTMLInputElement;
  const isNextChoice =
    /^(radio|checkbox)$/.test(type) && name === (relatedTarget as HTMLInputElement).name && !!name;
  if (isNextChoice || currentTarget?.contains(relatedTarget)) return undefined;
  if (currentTarget === target && !target.hasAttribute('aria-expanded')) return void leave();

  const stop = () => {
    clearTimeout(timer);
    page.defaultView!.removeEventListener('focusin', finish);
  };
  const finish = () => {
    stop();
    leave();
  };
  const timer = setTimeout(finish);
  page.defaultView!.addEventListener('focusin', finish);
  return stop;
}
