import type { ComponentType } from 'react';
import { LOOP_GUARD } from '../protocol';
import { createLoopGuard } from './loop-guard';
import { requireModule } from './modules';
import { ExampleError, FILE_NAME } from './problems';

type Factory = (scope: object) => void;

// A script element, unlike `eval`, reports the line of a syntax error that the compiler let through.
function toFactory(script: string, names: string[]): Factory {
  const element: HTMLScriptElement & { factory?: Factory } = document.createElement('script');
  element.textContent =
    `'use strict'; document.currentScript.factory = ({ ${names} }) => {{${script}\n}};\n` +
    `//# sourceURL=${FILE_NAME}`;

  let failure: ErrorEvent | undefined;
  const onError = (event: ErrorEvent) => {
    failure = event;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('error', onError, true);
  document.head.appendChild(element).remove();
  removeEventListener('error', onError, true);

  if (element.factory) return element.factory;
  const message = String(failure?.error?.message).replace(/^Failed to execute .*?: /, '');
  throw new ExampleError({ title: 'Syntax error', message, line: failure?.lineno });
}

/** Runs a compiled example and returns its component. The timers that it starts end with `signal`. */
export function evaluate(script: string, signal: AbortSignal): ComponentType {
  const timers = new Set<number>();
  signal.addEventListener('abort', () => timers.forEach((timer) => clearTimeout(timer)));
  const tracked =
    (start: Window['setTimeout']): Window['setTimeout'] =>
    (...parameters) => {
      const timer = start(...parameters);
      timers.add(timer);
      return timer;
    };

  const scope = {
    exports: {} as Record<string, ComponentType | undefined>,
    require: requireModule,
    setTimeout: tracked(window.setTimeout),
    setInterval: tracked(window.setInterval),
    [LOOP_GUARD]: createLoopGuard(),
  };
  toFactory(script, Object.keys(scope))(scope);

  // A sample from the manual names its exports, and the last component among them is the whole form.
  const name =
    'default' in scope.exports ? 'default' : Object.keys(scope.exports).findLast((key) => /^[A-Z]/.test(key));
  const shown = name && scope.exports[name];
  if (shown) return shown;
  const message = 'Export the component to show: export default function App() { … }';
  throw new ExampleError({ title: 'No default export', message });
}
