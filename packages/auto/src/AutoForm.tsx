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
import { forwardRef, type ReactNode, type Ref, useEffect, useMemo } from 'react';
import { useComponents } from './AutoFormConfig';
import { withoutOtherBranches } from './data/presence';
import { type Drawing, DrawingContext, useDrawing } from './drawing/context';
import { CONTROLS } from './drawing/controls';
import { Button, Field, Group } from './drawing/frames';
import { type Layout, Members } from './drawing/Members';
import type { AutoComponents, AutoFields } from './options';
import { compile } from './schema/compile';
import { misuse } from './schema/json';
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
  fields?: AutoFields;
  components?: AutoComponents;
  /** Elements follow the fields, in place of the submit button. A function gets the drawn fields by key. */
  children?: ReactNode | Layout;
}

const NO_ANCESTORS: readonly never[] = [];

const always = () => true;

/** The group around it, if it stands in a form. Whether it does never changes while it is mounted. */
function useEnclosingGroup() {
  try {
    return useNode();
  } catch {
    return undefined;
  }
}

function SubmitButton(): ReactNode {
  const { components } = useDrawing();
  const disabled = useWatch((scope) => scope.form.options.disabled);
  return <components.Button action="submit" type="submit" label="" disabled={disabled} />;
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
  const { schema, fields, components: own, children, ...rest } = props;
  const compiled = useMemo(() => compile(schema), [schema]);
  const { root: shape, standard } = compiled;
  if (shape.kind !== 'object')
    throw misuse(
      "AutoForm's schema must describe an object with properties. Put any other value under a key.",
    );
  const report = useReports(compiled, fields);
  const components = useComponents(own);
  const drawing = useMemo(
    () =>
      ({
        fields,
        report,
        isStrict: !!standard,
        components: { ...CONTROLS, Field, Group, Button, ...components },
      }) as Drawing,
    [fields, report, standard, components],
  );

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

  const layout = typeof children === 'function' ? children : undefined;
  const content = (
    <DrawingContext.Provider value={drawing}>
      <Members {...{ shape, layout }} path="" ancestors={NO_ANCESTORS} isInData={always} />
      {!isBare && !layout && <ErrorMessage />}
      {!layout && (children === undefined && !isPart ? <SubmitButton /> : (children as ReactNode))}
    </DrawingContext.Provider>
  );
  if (isBare) return content;

  const form = props.form ?? ownForm;
  const saved = () => (isPart ? enclosing.at(props.name!) : form)?.getPristineValue();
  const outputFilter = (data: Record<string, unknown>) => {
    const kept = withoutOtherBranches({ shape, saved }, data) as typeof data;
    return rest.outputFilter ? rest.outputFilter(kept) : kept;
  };
  const group = { preserve: true, ...rest, schema: standard, ...(shape.union && { outputFilter }) };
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
