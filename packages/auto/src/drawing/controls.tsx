import { ArrayOf, Checkbox, Input, Option, Radio, Select, TextArea, useWatch } from 'formgrove';
import type { ComponentType } from 'react';
import type { ControlProps } from '../options';
import { isSameJson } from '../schema/json';
import { choiceOf } from '../schema/Shape';

const inputOfType = (type?: string) =>
  function TypedInput({ options, ...props }: ControlProps) {
    return <Input {...props} type={type ?? props.type} />;
  };

const Text = /* @__PURE__ */ inputOfType();

const LongText = ({ options, type, ...props }: ControlProps) => <TextArea {...props} />;

const Tick = ({ placeholder, ...props }: ControlProps) => <Checkbox {...props} />;

/** The options, and after them any saved value that is no longer on offer, so that it can be seen and changed. */
function useOptions({ name, options = [] }: ControlProps) {
  const saved = useWatch((scope) => scope.at(name)?.getPristineValue());
  const gone = [saved]
    .flat()
    .filter((one) => (one ?? '') !== '' && !options.some(({ value }) => isSameJson(value, one)));
  return [...options, ...[...new Set(gone)].map((value) => choiceOf(value))];
}

function DropDown(given: ControlProps) {
  const { options, placeholder, ...props } = given;
  const offered = useOptions(given);
  return (
    <Select {...props}>
      {!props.multiple && <Option value="">{placeholder}</Option>}
      {offered.map(({ value, label }, index) => (
        <Option key={index} value={value}>
          {label}
        </Option>
      ))}
    </Select>
  );
}

function Radios(given: ControlProps) {
  const { options, placeholder, ...props } = given;
  return useOptions(given).map(({ value, label }, index) => (
    <label key={index}>
      <Radio {...props} value={value} />
      {label}
    </label>
  ));
}

function Checkboxes(given: ControlProps) {
  const {
    options,
    placeholder,
    enum: allowed,
    validation,
    'aria-describedby': describedBy,
    ...props
  } = given;
  const offered = useOptions(given);
  const onOffer = (values: unknown[]) =>
    values.every((one) => allowed?.some((value) => isSameJson(value, one)) ?? true) || { code: 'enum' };
  return (
    <ArrayOf {...props} validation={[onOffer, validation].flat()}>
      {offered.map(({ value, label }, index) => (
        <label key={index}>
          <Checkbox value={value} aria-describedby={describedBy} />
          {label}
        </label>
      ))}
    </ArrayOf>
  );
}

export const CONTROLS: Record<string, ComponentType<ControlProps>> = {
  text: Text,
  number: Text,
  textarea: LongText,
  password: /* @__PURE__ */ inputOfType('password'),
  date: /* @__PURE__ */ inputOfType('date'),
  time: /* @__PURE__ */ inputOfType('time'),
  dateTime: /* @__PURE__ */ inputOfType('datetime-local'),
  checkbox: Tick,
  select: DropDown,
  radio: Radios,
  checkboxes: Checkboxes,
};
