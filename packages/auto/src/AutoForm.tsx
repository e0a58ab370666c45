import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  ErrorMessage,
  Form,
  type FormNode,
  type FormProps,
  type ObjectNode,
  ObjectOf,
  useForm,
  useNode,
  useWatch,
} from 'formgrove';
import { forwardRef, type ReactNode, type Ref, useCallback, useEffect, useMemo } from 'react';
import { useComponents } from './AutoFormConfig';
import { Checking } from './checking/Checking';
import { fitted } from './checking/standard';
import { type Dictionary, edits } from './core';
import { Action } from './drawing/Action';
import { always, type Drawing, DrawingContext } from './drawing/context';
import { CONTROLS } from './drawing/controls';
import { Button, Group } from './drawing/frames';
import { type Layout, Members } from './drawing/Members';
import { isOwnKey } from './model/notes';
import { ObjectView } from './model/ObjectView';
import type { AutoComponents, AutoFields } from './options';
import { compile } from './schema/compile';
import type { Shape } from './schema/Shape';
import { openingFor } from './schema/survey';
import { useReports } from './useReports';

/** The first takes one that is written inline, and the second one whose type is an interface. */
type JsonSchema = Readonly<Record<string, unknown>> | (object & { '~standard'?: object });

/** `T` is the form's data, and `Output` what a Standard Schema makes of it. */
export interface AutoFormProps<T = Record<string, unknown>, Output = T> extends Omit<
  FormProps<T, Output>,
  'schema' | 'children'
> {
  /** JSON Schema for an object, or a Standard Schema that offers one. */
  schema: StandardSchemaV1<T, Output> | JsonSchema;
  /** Settings by path: labels, controls, order, groups and who may see or edit what. */
  fields?: AutoFields;
  /** Replaces controls, frames and buttons, over those of `AutoFormConfig`. */
  components?: AutoComponents;
  /** Elements follow the fields, in place of the submit button. A function gets the drawn fields by key. */
  children?: ReactNode | Layout;
}

/** The group around it, if it stands in a form. Whether it does never changes while it is mounted. */
function useEnclosingGroup() {
  try {
    return useNode();
  } catch {
    return undefined;
  }
}

/** Tells the fields how they are drawn. It stands inside the form, which has its value only there. */
function Drawn(
  props: Pick<AutoFormProps, 'fields' | 'components'> &
    Pick<Drawing, 'isStandard'> & { root: Shape; children: ReactNode },
) {
  const { root, fields, isStandard, children } = props;
  const given = useComponents(props.components);
  const { opening, posts } = useWatch((scope) => ({
    opening: openingFor(root, edits.read(scope).start),
    posts: !!(scope.form.options as FormProps).action,
  }));
  const drawing = useMemo(() => {
    // An app that has its own text input and select wants them for keys and switches too.
    const { text: key = CONTROLS.key, select: branch = CONTROLS.branch } = given;
    const components = { ...CONTROLS, key, branch, Group, Button, ToolButton: Button, ...given };
    return { fields, components, isStandard, opening, posts } as Drawing;
  }, [fields, given, isStandard, opening, posts]);
  return <DrawingContext.Provider value={drawing}>{children}</DrawingContext.Provider>;
}

/**
 * A form drawn from a schema. It takes `Form`'s props, and its `ref` is the `FormNode`. Inside a `Form`, and with
 * no `onSubmit`, `action`, `value` or `form` of its own, it draws its fields there. With a `name` it is
 * then an `ObjectOf`.
 *
 * @example
 * <AutoForm schema={z.object({ email: z.email() })} value={user} onSubmit={save} />
 */
export const AutoForm = /* @__PURE__ */ forwardRef<FormNode, AutoFormProps>(function AutoForm(props, ref) {
  const { schema: given, fields, components, children, ...rest } = props;
  const { schema, root, standard } = useMemo(() => compile(given), [given]);
  const report = useReports(root, fields);

  const ownForm = useForm();
  const enclosing = useEnclosingGroup();
  const isPart = !!enclosing && !['onSubmit', 'action', 'value', 'form'].some((key) => key in props);
  const isBare = isPart && (props.name ?? '') === '';
  const unused = Object.entries(isBare ? { ...rest, ref: ref ?? undefined } : {})
    .flatMap(([key, value]) => (value === undefined ? [] : key))
    .join(', ');
  useEffect(() => {
    if (isBare && standard && !enclosing.options.schema)
      report(
        'AutoForm has no node of its own for its schema to check. Give it a name, or give the form the schema too.',
      );
    if (unused)
      report(`AutoForm has no node of its own for ${unused}. Give it a name, or give that to the form.`);
  }, [isBare, standard, enclosing, unused, report]);

  const form = props.form ?? ownForm;
  const node = (isBare ? enclosing : isPart ? enclosing.object(props.name!) : form) as ObjectNode;
  const view = useCallback(
    () => new ObjectView(node, root, edits.read(node).start, isBare),
    [node, root, isBare],
  );
  const layout = typeof children === 'function' ? children : undefined;
  const isLaidOut = !!layout;
  const subject = useMemo(() => ({ schema, root, view, isLaidOut }), [schema, root, view, isLaidOut]);
  const checked = useMemo(() => standard && fitted(standard, root, view), [standard, root, view]);
  const around = useMemo(() => [root, root.origin], [root]);
  // A group with an `outputFilter` gives its changes key by key and no deeper, so it has one only if it needs it.
  const needsSettling = useWatch(
    () => view().needsSettling || node.children.some(({ key }) => isOwnKey(key)),
    isPart ? undefined : form,
  );

  const content = (
    <>
      {!standard && <Checking group={node} subject={subject} />}
      <Drawn {...{ root, fields, components }} isStandard={!!standard}>
        <Members {...{ view, around, layout }} path="" isInData={always} />
        {!isBare && !layout && <ErrorMessage />}
        {!layout &&
          (children === undefined && !isPart ? <Action action="submit" label="" /> : (children as ReactNode))}
      </Drawn>
    </>
  );
  if (isBare) return content;

  const outputFilter = (data: Dictionary) => {
    const settled = view().settle(data);
    return rest.outputFilter ? rest.outputFilter(settled) : settled;
  };
  const group = { preserve: true, ...rest, schema: checked, ...(needsSettling && { outputFilter }) };
  if (isPart)
    return (
      <ObjectOf {...group} ref={ref as Ref<ObjectNode>}>
        {content}
      </ObjectOf>
    );
  return (
    <Form {...group} form={form} ref={ref}>
      {content}
    </Form>
  );
}) as <T = Record<string, unknown>, Output = T>(
  props: AutoFormProps<T, Output> & { ref?: Ref<FormNode<T, Output>> },
) => ReactNode;
