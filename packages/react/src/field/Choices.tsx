import type { ElementType, ReactNode, Ref } from 'react';
import { Value } from '../components/conditions';
import { ArrayOf } from '../components/groups';
import { choiceText, reachesInput } from '../core';

/** One radio or checkbox of a `Field`. */
export interface Choice<Data = unknown> {
  /** Submitted in the type that it has here. */
  readonly value: Data;
  readonly label: ReactNode;
  readonly disabled?: boolean;
}

interface ChoicesProps {
  input: ElementType;
  options: readonly Choice[];
  /** The props of the `Field` that are not its frame's. */
  props: Record<string, unknown>;
  inputRef: Ref<unknown>;
}

function drawEach({ input: Input, options, props, inputRef }: ChoicesProps): ReactNode {
  const { id, autoFocus, ...shared } = props;
  // Only one element can have these. The first that can take focus stands for the group.
  const leader = options.find((option) => !option.disabled) ?? options[0];
  return options.map((option) => (
    <label key={`${typeof option.value} ${choiceText(option.value)}`} data-part="option">
      <Input
        {...shared}
        {...(option === leader && { id, autoFocus, ref: inputRef })}
        value={option.value}
        disabled={option.disabled || shared.disabled}
      />
      {option.label}
    </label>
  ));
}

/** Radios of one name. While there are none, as when they are loading, the field keeps its value and its rules. */
export const Radios = (all: ChoicesProps): ReactNode =>
  all.options.length ? drawEach(all) : <Value {...all.props} />;

/** A list, to which each checkbox adds its value. The list takes the rules, and the boxes the attributes. */
export function Checkboxes(all: ChoicesProps): ReactNode {
  const { type, onChange, ...list } = all.props;
  const { name, label, ...rest } = all.props;
  const props = Object.fromEntries(Object.entries(rest).filter(([key]) => reachesInput(key)));
  return <ArrayOf {...list}>{drawEach({ ...all, props })}</ArrayOf>;
}
