import { createContext, type ReactNode, useContext, useMemo } from 'react';
import type { AutoComponents } from './options';

export interface AutoFormConfigProps {
  components?: AutoComponents;
  children?: ReactNode;
}

const ComponentsContext = /* @__PURE__ */ createContext<AutoComponents>({});

/** These components, over those of the configs further out. */
export function useComponents(own: AutoComponents | undefined): AutoComponents {
  const outer = useContext(ComponentsContext);
  return useMemo(() => {
    const given = Object.entries(own ?? {}).filter(([, component]) => component);
    return { ...outer, ...Object.fromEntries(given) } as AutoComponents;
  }, [outer, own]);
}

/** Sets `components` for every `AutoForm` below it. The nearest wins, component by component. */
export function AutoFormConfig({ components, children }: AutoFormConfigProps): ReactNode {
  return (
    <ComponentsContext.Provider value={useComponents(components)}>{children}</ComponentsContext.Provider>
  );
}
