import { Demon, Framed, type FrameProps, useWatch, Value } from 'formgrove';
import type { ComponentType, ReactNode } from 'react';
import { misuse, quote } from '../core';
import { inputProps } from '../inputs/inputProps';
import { say } from '../messages';
import { needsEntry } from '../model/blanks';
import { startOf } from '../model/slot';
import type { AutoField, ControlProps } from '../options';
import { ownValue } from '../schema/json';
import { choicesOf, kindOf } from '../schema/kinds';
import { type Drawn, useDrawing } from './context';
import { Field } from './frames';

/** AutoForm's own frames are only ever given text for a label. */
type Frame = ComponentType<FrameProps>;

interface InFrameProps {
  control: NonNullable<AutoField['control']>;
  /** For the control. */
  props: ControlProps;
  description?: string;
  required?: boolean;
  /** To name it to the programmer. */
  path?: string;
}

/** A control with its label, description and error around it. */
export function InFrame({
  control,
  props,
  description,
  required = false,
  path = '',
}: InFrameProps): ReactNode {
  const { components } = useDrawing();
  const controlName = typeof control === 'string' ? control : 'custom';
  const Control = (typeof control === 'string' ? ownValue(components, control) : control) as
    ComponentType<ControlProps> | undefined;
  if (!Control)
    throw misuse(
      `${quote(path)} asks for the control "${controlName}", which there is not. Add it to components.`,
    );
  if (/^(select|radio|checkboxes)$/.test(controlName) && !props.options)
    throw misuse(`${quote(path)} has no values for its "${controlName}" control to offer. Give it an enum.`);
  const { name, label } = props;
  return (
    <Framed
      {...{ name, label, description, required }}
      control={controlName}
      frame={components.Field as Frame | undefined}
      defaultFrame={Field as Frame}
    >
      {(describedBy) => <Control {...props} aria-describedby={describedBy} />}
    </Framed>
  );
}

export function Controlled(
  drawn: Drawn & Pick<InFrameProps, 'control'> & Pick<AutoField, 'placeholder'>,
): ReactNode {
  const { slot, start, path, description, common, control, placeholder, isInData } = drawn;
  const { isStandard } = useDrawing();
  const { isRequired, yesOrNo } = useWatch((scope) => ({
    isRequired: slot.isNeeded && isInData() && needsEntry(slot),
    yesOrNo:
      kindOf(slot.shape) === 'boolean'
        ? ([say(scope, 'auto.yes'), say(scope, 'auto.no')] as const)
        : undefined,
  }));
  const name = typeof control === 'string' ? control : 'custom';
  const own = inputProps({ slot, start, control: name, isStandard, isInData, yesOrNo }, common.defaultValue);
  const required = isRequired && !!own.required;
  const props = {
    ...common,
    ...own,
    placeholder,
    ...(required && name === 'json' && { 'aria-required': true }),
  };
  return <InFrame {...{ control, props, description, required, path }} />;
}

/** The one value that it can have. */
export function Constant({ slot: { shape }, common: { defaultValue, ...common } }: Drawn): ReactNode {
  const value = (choicesOf(shape)![0]?.value ?? shape.keywords.enum![0]) as string;
  return <Value {...common} value={value} outputFilter={() => value} />;
}

/** Submits the saved value. A server or a Standard Schema may still object to it, and that has to be seen. */
export function Hidden({ slot, label, common: { defaultValue, ...common } }: Drawn): ReactNode {
  return (
    <Demon forwardedProps={{ ...common, disabled: true, outputFilter: () => startOf(slot) }}>
      {(_, { showError, errorMessage }) =>
        showError && <span role="alert">{`${label}: ${errorMessage}`}</span>
      }
    </Demon>
  );
}
