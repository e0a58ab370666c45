import { type ReactNode, useContext, useId } from 'react';
import { find, type GroupNode, type Props, Status } from '../core';
import { type Frame, FrameContext } from '../form/frame';
import { errorIdOf } from '../form/names';
import { useScope } from '../form/scope';
import { useSelection } from '../store/useSelection';
import { isDrawn } from './DefaultFrame';

interface FramedProps {
  name: string;
  label: ReactNode;
  description: ReactNode;
  control: string;
  /** The input's rules. Its frame renders before it does, so until it mounts the node cannot tell. */
  rules?: Pick<Props, 'required' | 'warning'>;
  /** Decides on the mark in place of the node. */
  required?: boolean;
  /** Wins over the frame of `FormConfig`. */
  frame?: Frame;
  /** For where neither is given. */
  defaultFrame: Frame;
  /** Draws the input, with this as its `aria-describedby`. */
  children: (describedBy: string | undefined) => ReactNode;
}

function willBeRequired(required: Props['required'], group: GroupNode): boolean {
  try {
    return !!(typeof required === 'function' ? required(new Status(group).context) : required);
  } catch {
    // The field reports it as an error of its own.
    return false;
  }
}

/** Puts the frame that is in force around an input, and tells it the field's state. `AutoForm` uses it too. */
export function Framed(props: FramedProps): ReactNode {
  const { name, label, description, control, rules, required, frame, defaultFrame, children } = props;
  const { node: group, host } = useScope('Field', name);
  const configured = useContext(FrameContext);
  const id = useId();
  const { mayWarn, ...state } = useSelection(host.form, () => {
    const node = find(group, name);
    const status = new Status(node);
    const { isMounted } = status;
    return {
      required:
        required ??
        (isMounted ? status.isRequired : willBeRequired(rules?.required, node.parent as GroupNode)),
      error: status.showError ? status.errorMessage : undefined,
      errorId: errorIdOf(host.id, node),
      warning: status.warning || undefined,
      mayWarn: !!(rules?.warning ?? (isMounted && node.options.warning)),
    };
  });
  const descriptionId = isDrawn(description) ? `${id}description` : undefined;
  const warningId = mayWarn || state.warning ? `${id}warning` : undefined;
  const describedBy = [descriptionId, state.warning && warningId].filter(Boolean).join(' ');
  const Around = frame ?? configured ?? defaultFrame;
  return (
    <Around {...{ name, label, description, descriptionId, warningId, control }} {...state}>
      {children(describedBy || undefined)}
    </Around>
  );
}
