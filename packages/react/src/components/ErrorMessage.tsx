import { forwardRef, type HTMLAttributes } from 'react';
import { find, Status } from '../core';
import { errorIdOf } from '../form/names';
import { useScope } from '../form/scope';
import { useSelection } from '../store/useSelection';

export interface ErrorMessageProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'id' | 'children'> {
  /** The field's name. Without one, it shows the enclosing group's own error. */
  name?: string | number;
}

/**
 * A field's first error, once it is time to show it. The input points at it, and it is announced as an alert.
 */
export const ErrorMessage = /* @__PURE__ */ forwardRef<HTMLSpanElement, ErrorMessageProps>(
  function ErrorMessage({ name, ...props }, ref) {
    const { node: group, host } = useScope('ErrorMessage', name);
    const shown = useSelection(host.form, () => {
      const node = name === undefined ? group : find(group, name);
      const status = new Status(node);
      return status.showError ? { id: errorIdOf(host.id, node), children: status.errorMessage } : undefined;
    });
    return shown ? <span role="alert" {...props} {...shown} ref={ref} /> : null;
  },
);
