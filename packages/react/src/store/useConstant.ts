import { useRef } from 'react';

/** A value that is made once per component. It weighs less than a `useState` that is never set. */
export function useConstant<T extends object>(create: () => T): T {
  const ref = useRef<T>(undefined);
  return (ref.current ??= create());
}
