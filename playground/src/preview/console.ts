import { log } from './channel';
import { print, toLine } from './print';

const TYPES = { log: 'log', info: 'log', warn: 'warn', error: 'error' } as const;

function format([first, ...rest]: unknown[]): string {
  const toText = (value: unknown) => (typeof value === 'string' ? value : print(value));
  const head = toText(first).replace(/%[sdoO]/g, (mark) => (rest.length > 0 ? toText(rest.shift()) : mark));
  return [head, ...rest.map(toText)].join(' ');
}

/** Copies console output to the inspector's log, the kit's and React's warnings included. */
export function mirrorConsole() {
  for (const method of Object.keys(TYPES) as (keyof typeof TYPES)[]) {
    const original = console[method];
    console[method] = (...values: unknown[]) => {
      original(...values);
      const detail = format(values);
      log({ type: TYPES[method], summary: toLine(detail), detail });
    };
  }
}
