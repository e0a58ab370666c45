import type { FormNode, FormOptions } from 'formgrove/core';
import {
  type ComponentType,
  createContext,
  type ReactNode,
  type RefAttributes,
  useContext,
  useMemo,
} from 'react';
import { type Frame, FrameContext } from '../form/frame';
import type { FormProps } from './Form';

type Config = Pick<FormOptions, 'locale' | 'timeZone' | 'messages' | 'showErrors'>;

type Wrapper = ComponentType<FormProps & RefAttributes<FormNode>>;

export interface FormConfigProps extends Config {
  /** Draws the label, the description and the messages around the input of each `Field`, and of each `AutoForm`. */
  frame?: Frame;
  /**
   * @internal How an `<Editor>` reaches its form. Stands in for each outermost `<Form>` below: it is given
   * that form's props and ref, and renders a `<Form>` itself. `null` turns off one from further up.
   */
  wrapper?: Wrapper | null;
  children?: ReactNode;
}

export const WrapperContext = /* @__PURE__ */ createContext<Wrapper | null>(null);

export const ConfigContext = /* @__PURE__ */ createContext<Config | undefined>(undefined);

/**
 * Sets `locale`, `timeZone`, `messages`, `showErrors` and `frame` for all forms below it. The nearest wins, message by
 * message.
 */
export function FormConfig(props: FormConfigProps): ReactNode {
  const { locale, timeZone, messages, showErrors, frame, wrapper, children } = props;
  const outerFrame = useContext(FrameContext);
  const outerWrapper = useContext(WrapperContext);
  const outer = useContext(ConfigContext);
  const config = useMemo(
    () => ({
      locale: locale ?? outer?.locale,
      timeZone: timeZone ?? outer?.timeZone,
      showErrors: showErrors ?? outer?.showErrors,
      messages:
        messages && outer?.messages ? { ...outer.messages, ...messages } : (messages ?? outer?.messages),
    }),
    [locale, timeZone, messages, showErrors, outer],
  );
  return (
    <ConfigContext.Provider value={config}>
      <WrapperContext.Provider value={wrapper === undefined ? outerWrapper : wrapper}>
        <FrameContext.Provider value={frame ?? outerFrame}>{children}</FrameContext.Provider>
      </WrapperContext.Provider>
    </ConfigContext.Provider>
  );
}
