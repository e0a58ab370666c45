import type { FormOptions } from 'formgrove/core';
import { createContext, type ReactNode, useContext, useMemo } from 'react';

type Config = Pick<FormOptions, 'locale' | 'messages' | 'showErrors'>;

export interface FormConfigProps extends Config {
  children?: ReactNode;
}

export const ConfigContext = /* @__PURE__ */ createContext<Config | undefined>(undefined);

/** Sets `locale`, `messages` and `showErrors` for all forms below it. The nearest wins, message by message. */
export function FormConfig({ locale, messages, showErrors, children }: FormConfigProps): ReactNode {
  const outer = useContext(ConfigContext);
  const config = useMemo(
    () => ({
      locale: locale ?? outer?.locale,
      showErrors: showErrors ?? outer?.showErrors,
      messages:
        messages && outer?.messages ? { ...outer.messages, ...messages } : (messages ?? outer?.messages),
    }),
    [locale, messages, showErrors, outer],
  );
  return <ConfigContext.Provider value={config}>{children}</ConfigContext.Provider>;
}
