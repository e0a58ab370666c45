import type { KeyboardEvent } from 'react';
import { isObject } from '../core';

/** The element of a change event, or of the `{ target }` that some libraries pass for one. */
export function targetOf(argument: unknown): HTMLInputElement | undefined {
  if (!isObject(argument) || !isObject(argument.target)) return undefined;
  const isEvent =
    'nativeEvent' in argument ||
    'preventDefault' in argument ||
    (Object.keys(argument).every((key) => /^(target|currentTarget|type)$/.test(key)) &&
      ('value' in argument.target || 'checked' in argument.target));
  return isEvent ? (argument.target as unknown as HTMLInputElement) : undefined;
}

export function valueFromEvent(argument: unknown): unknown {
  const target = targetOf(argument);
  if (!target) return argument;
  if (target.type === 'file') return target.multiple ? [...target.files!] : (target.files![0] ?? null);
  if (target.type !== 'select-multiple') return target.value;
  return [...(target as unknown as HTMLSelectElement).selectedOptions].map((option) => option.value);
}

export const checkedFromEvent = (argument: unknown): boolean =>
  (targetOf(argument)?.checked ?? argument) === true || argument === 1;

export function keyFromEvent(argument: unknown): unknown {
  if (!isObject(argument)) return argument;
  return argument.key ?? (argument.nativeEvent as KeyboardEvent | undefined)?.key;
}

/** React Native's views call themselves elements too, but have only a read-only part of the interface. */
export const isElement = (value: unknown): value is HTMLElement =>
  isObject(value) && value.nodeType === 1 && 'setAttribute' in value;

export const isPrevented = (argument: unknown): boolean => isObject(argument) && !!argument.defaultPrevented;

export function preventDefault(argument: unknown): void {
  if (isObject(argument) && typeof argument.preventDefault === 'function') argument.preventDefault();
}

/**
 * The Enter confirms an IME candidate.
 * Safari ends the composition first, and leaves only the key code to tell.
 */
export function isComposing(argument: unknown): boolean {
  const event = isObject(argument) ? (argument.nativeEvent ?? argument) : undefined;
  return isObject(event) && (!!event.isComposing || event.keyCode === 229);
}

export type Handler = (...args: unknown[]) => void;

export function callHandler(handler: unknown, args: unknown[]): void {
  if (typeof handler === 'function') handler(...args);
}
