import { ArrayOf, Checkbox, Demon, Input, Option, Radio, Select, TextArea, useWatch } from 'formgrove';
import type { ComponentType } from 'react';
import { choiceText, isEqual } from '../core';
import type { ControlProps } from '../options';
import { isBlank } from '../schema/json';
import { choiceOf } from '../schema/Shape';

const inputOfType = (type?: string) =>
  function TypedInput({ options, ...props }: ControlProps) {
    return <Input {...props} type={type ?? props.type} />;
  };

const Text = /* @__PURE__ */ inputOfType();

const LongText = ({ options, type, ...props }: ControlProps) => <TextArea {...props} />;

const JsonText = ({ options, type, ...props }: ControlProps) => (
  <TextArea spellCheck={false} autoCapitalize="off" {...props} />
);

const Tick = ({ placeholder, ...props }: ControlProps) => <Checkbox {...props} />;

/** The options, and after them any saved value that is no longer on offer, so that it can be seen and changed. */
function useOptions({ name, options = [], inputFilter, multiple }: ControlProps, isList = multiple) {
  const pristine = useWatch((scope) => scope.at(name)?.getPristineValue());
  const saved = inputFilter && pristine !== undefined ? inputFilter(pristine) : pristine;
  const offered = new Set(options.map(({ value }) => choiceText(value)));
  const gone = (isList ? [saved].flat() : [saved]).filter(
    (one) => !isBlank(one) && !offered.has(choiceText(one)),
  );
  return [...options, ...[...new Set(gone)].map((value) => choiceOf(value))];
}

// These two hold no data, so they have no name to be posted under.

const KeyText = ({ options, ...props }: ControlProps) => (
  <Demon forwardedProps={props}>{({ name, label, ...own }) => <input {...own} />}</Demon>
);

/** One of its branches is always chosen, so it has no blank option. */
const Switch = ({ options = [], ...props }: ControlProps) => (
  <Demon forwardedProps={props}>
    {({ name, label, readOnly, ...own }) => (
      <select {...own}>
        {options.map(({ value, label: text }, index) => (
          <option key={index} value={String(value)}>
            {text}
          </option>
        ))}
      </select>
    )}
  </Demon>
);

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
  const offered = useOptions(given, true);
  const onOffer = (values: unknown[]) =>
    values.every((one) => allowed?.some((value) => isEqual(value, one)) ?? true) || { code: 'enum' };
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
  file: /* @__PURE__ */ inputOfType('file'),
  json: JsonText,
  key: KeyText,
  branch: Switch,
};
