import { type FieldProps, type FieldState, type FieldWiring, type ProxyProps, useField } from 'formgrove';
import { type CompositionEvent, type KeyboardEvent, useEffect, useRef, useState } from 'react';
import type { InputNote } from './core';
import { type Draft, Typist } from './editing/Typist';
import { respell } from './layouts/amount';
import type { Layout } from './layouts/Layout';
import type { TextFieldProps } from './layouts/props';
import { formatOf, useLayout } from './layouts/useLayout';

type TextProp = Exclude<keyof TextFieldProps, keyof FieldProps>;
type Handlers = Record<string, ((...args: unknown[]) => void) | undefined>;

function textOf(argument: unknown): string {
  const target = (argument as { target?: { value?: unknown } } | undefined)?.target;
  return String((target ? target.value : argument) ?? '');
}

/** The user's filter sees saved data first, and their `preFormat` sees the text last. */
function withLayout(props: FieldProps, layout: Layout): FieldProps & { noteFor(value: unknown): InputNote } {
  const { props: own } = layout;
  const chain = <T>(first?: (value: T) => unknown, second?: (value: T) => unknown) =>
    first && second ? (value: T) => second(first(value) as T) : (first ?? second);
  const format = props.format === 'integer' ? props.format : (own.format ?? formatOf(props));
  return {
    ...own,
    ...props,
    format,
    locale: own.locale ?? props.locale,
    // A number input shows no punctuation.
    type: props.type === 'number' ? undefined : props.type,
    inputFilter: chain(props.inputFilter, own.inputFilter),
    preFormat: chain(own.preFormat, props.preFormat),
    noteFor: (value) => ({
      ...layout.note,
      ...(!props.preFormat && !props.formatFunc && { format }),
      text: layout.show(layout.settle(String(value ?? ''))),
    }),
    validation: own.validation ? [own.validation, props.validation].flat() : props.validation,
  };
}

/**
 * `useField` with `transform`, `mask` and `currency`. It needs no ref: it finds the element in the events.
 *
 * @example
 * const [proxyProps] = useTextField({ ...props, mask: '(999) 999-9999' });
 */
export function useTextField<
  P extends TextFieldProps<never> = TextFieldProps,
  OnChange extends string = 'onChange',
  Value extends string = 'value',
  OnBlur extends string = 'onBlur',
>(
  props: P,
  options: FieldWiring<OnChange, Value, OnBlur, false> = {},
): [ProxyProps<Omit<P, TextProp>, string, OnChange, Value, OnBlur>, FieldState] {
  const { propOnChange = 'onChange', propOnBlur = 'onBlur', propValue = 'value' } = options;
  const { transform, mask, unmask, currency, ...rest } = props as TextFieldProps;
  const [layout, notation] = useLayout(props);
  const [draft, setDraft] = useState<Draft>();
  const [typist] = useState(() => new Typist(setDraft));
  const isPlain = !(transform || mask || currency);
  const [field, state] = useField(
    isPlain ? rest : withLayout(rest, layout),
    isPlain ? options : { ...options, getValueFromChangeEvent: () => typist.value },
  );
  const value = String((field as Record<string, unknown>)[propValue] ?? '');

  // Typed text would mean another number, or none, among another locale's marks.
  const spelt = useRef(notation);
  useEffect(() => {
    const from = spelt.current;
    spelt.current = notation;
    if (!from || !notation || value !== typist.value) return;
    if (from.decimal === notation.decimal && from.group === notation.group) return;
    const text = respell(value, from, notation);
    if (text) state.setValue((typist.value = text));
  });

  type Result = ProxyProps<Omit<P, TextProp>, string, OnChange, Value, OnBlur>;
  if (isPlain) return [field as unknown as Result, state];

  const text =
    draft?.value === value ? (draft.shown ?? layout.show(value)) : layout.show(layout.settle(value));
  const view = { layout, value, text };
  const handlers = field as unknown as Handlers;
  const proxyProps = {
    ...field,
    // An e-mail input gives scripts no caret. The field is still checked as one.
    ...(props.type === 'email' && { type: 'text', inputMode: 'email', autoCapitalize: 'none' }),
    [propValue]: text,
    [propOnChange](...args: [unknown]) {
      const next = textOf(
        options.getValueFromChangeEvent ? options.getValueFromChangeEvent(...args) : args[0],
      );
      if (typist.change(view, next, args[0])) handlers[propOnChange]!(...args);
    },
    [propOnBlur](...args: [unknown]) {
      handlers[propOnBlur]!(...args);
      typist.blur(args[0]);
    },
    onKeyDown(event: KeyboardEvent) {
      handlers.onKeyDown?.(event);
      typist.keyDown(view, event);
    },
    onCompositionStart(event: CompositionEvent) {
      handlers.onCompositionStart?.(event);
      typist.startComposing(view);
    },
    onCompositionEnd(event: CompositionEvent) {
      handlers.onCompositionEnd?.(event);
      typist.endComposing(event);
    },
  };
  return [proxyProps as unknown as Result, state];
}
