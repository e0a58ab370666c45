// The preview's build puts this module in the place of the kit's Form, so the inspector also finds
// the forms inside AutoForm, Editor and typed kits.
import type { FormNode, FormProps } from 'formgrove';
import { useCallback, useContext, useImperativeHandle, useRef, type Ref } from 'react';
import { Form as KitForm } from '../../../packages/react/src/components/Form';
import { WrapperContext } from '../../../packages/react/src/components/FormConfig';
import { RunContext } from './Run';

type Props = FormProps & { ref?: Ref<FormNode> };

function Watched({ ref, ...props }: Props) {
  const node = useRef<FormNode>(null);
  const run = useContext(RunContext);
  const watch = useCallback(
    (form: FormNode) => {
      node.current = form;
      return run?.add(form);
    },
    [run],
  );
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The node changes with the `form` prop.
  useImperativeHandle(ref, () => node.current!, [props.form]);
  return <KitForm {...props} ref={watch} />;
}

export function Form(props: Props) {
  // Under an Editor, a Form hands its props to a wrapper that renders another. Only that one is watched.
  return useContext(WrapperContext) ? <KitForm {...props} /> : <Watched {...props} />;
}
