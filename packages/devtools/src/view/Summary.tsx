// What one line of the tree says.
import { type AnyNode, inspect, type Omission } from 'formgrove';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { joinPath } from '../core';
import type { Model } from '../model/Model';
import type { UnrenderedLine } from '../model/outline';
import { print, toLine } from '../model/print';
import { stepsOf } from '../model/Secrets';

const MAX_ERRORS = 10;

const REASONS: Record<Omission, string> = {
  when: 'a When around it does not hold',
  unmounted: 'it has unmounted (keepUnmounted would keep it)',
  unrendered: 'no field renders it (preserve would keep it)',
  removed: 'its row was removed',
  omit: 'it has omit',
  empty: 'it is empty (withEmpty would send it)',
  parent: 'the group around it is left out',
  outputFilter: 'the outputFilter of a group around it drops or moves it',
  schema: 'the schema drops or moves it',
};

const LeftOut = ({ omission }: { omission: Omission | undefined }) =>
  omission && <span className="remark"> Left out: {REASONS[omission]}.</span>;

export const Badge = ({ name }: { name: string }): ReactNode => (
  <>
    {' '}
    <span className="badge" data-badge={name}>
      {name}
    </span>
  </>
);

function statesOf(node: AnyNode): string[] {
  const { isRequired, isDisabled, isReadOnly, isFocused, isKept } = inspect(node);
  const { isInvalid, isValidating, isDirty, isTouched } = node;
  const states = {
    valid: !node.parent && !isInvalid && !isValidating,
    invalid: isInvalid,
    validating: isValidating,
    dirty: isDirty,
    touched: isTouched,
    focused: isFocused,
    required: isRequired,
    disabled: isDisabled,
    'read-only': isReadOnly,
    'out of view': isKept,
  };
  return Object.entries(states).flatMap(([name, holds]) => (holds ? name : []));
}

/** A field's text and, where that differs, its data. */
function contentOf(node: AnyNode, { secrets }: Model): string {
  if (node.kind === 'array') return `[${node.names.length}]`;
  if (node.kind === 'object') return '';
  const show = (value: unknown) => toLine(print(value, stepsOf(node.path), secrets));
  const [text, data] = [show(node.getValue()), show(node.getData())];
  return text === data ? text : `${text} → ${data}`;
}

function nameOf({ parent, path, key }: AnyNode, isMatch: boolean | undefined): string {
  if (!parent) return 'Form';
  return isMatch ? path : parent.kind === 'array' ? path.slice(parent.path.length) : key;
}

interface NodeSummaryProps {
  model: Model;
  node: AnyNode;
  isMatch: boolean | undefined;
}

export const NodeSummary = /* @__PURE__ */ observer(function NodeSummary(props: NodeSummaryProps) {
  const { model, node, isMatch } = props;
  const { errors, showError, warning, omission } = inspect(node);
  return (
    <>
      <span className="text">
        <span className="name" data-kind={node.kind}>
          {nameOf(node, isMatch)}
        </span>{' '}
        <span className="value">{contentOf(node, model)}</span>
      </span>
      {statesOf(node).map((name) => (
        <Badge key={name} name={name} />
      ))}
      {errors.slice(0, MAX_ERRORS).map(({ path, code, message }, index) => (
        <span key={index} className="remark error">
          {' '}
          {path !== node.path && `${path}: `}
          {model.secrets.scrub(message)}{' '}
          <span className="aside">({showError ? code : `${code}, not shown yet`})</span>
        </span>
      ))}
      {errors.length > MAX_ERRORS && <span className="remark"> … {errors.length - MAX_ERRORS} more</span>}
      {warning && <span className="remark warning"> Warning: {model.secrets.scrub(warning)}</span>}
      <LeftOut omission={omission} />
    </>
  );
});

export const UnrenderedSummary = /* @__PURE__ */ observer(function UnrenderedSummary(props: {
  model: Model;
  line: UnrenderedLine;
}) {
  const { group, part, level } = props.line;
  const path = joinPath(group.path, part.step);
  const omission = !part.isPreserved ? 'unrendered' : inspect(group).omission && 'parent';
  return (
    <>
      <span className="text">
        <span className="name">{level === 1 ? path : joinPath('', part.step)}</span>{' '}
        <span className="value">{toLine(print(part.value, stepsOf(path), props.model.secrets))}</span>
      </span>
      <Badge name="no field" />
      <LeftOut omission={omission} />
    </>
  );
});
