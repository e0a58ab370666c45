import { isObject } from '../core';
import { isComposing, isElement, isPrevented, preventDefault } from '../dom/events';
import type { Scope } from '../form/scope';

/** Inputs in which Enter means something else. */
const PRESSED = /^(button|submit|reset|image|file|color)$/;

/** Does for Enter what a browser does in a one-line input, also where there is no form element to do it. */
export function submitOnEnter({ host, section }: Scope, event: unknown): void {
  if (isPrevented(event) || isComposing(event)) return;
  const { target, repeat } = isObject(event) ? event : ({} as Record<string, unknown>);
  if (isElement(target) && (target.tagName !== 'INPUT' || PRESSED.test((target as HTMLInputElement).type)))
    return;
  preventDefault(event);
  if (!repeat && !section?.handleEnter()) host.submitImplicitly();
}
