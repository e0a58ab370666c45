import { type AnyNode, useWatch } from 'formgrove';
import { useMemo } from 'react';
import type { Transform } from '../transforms';
import type { TextFieldProps } from '../useTextField';
import { currencyLayout } from './currency';
import type { Layout } from './Layout';
import { maskLayout } from './mask';
import { respellerFor } from './meaning';
import { type CurrencyOptions, type Notation, notationOf } from './notation';
import { Pattern } from './Pattern';
import { transformLayout } from './transform';

const localeOf = (node: AnyNode | undefined): string | undefined =>
  node && (node.options.locale ?? localeOf(node.parent as AnyNode | undefined));

const misuse = (name: unknown, problem: string) =>
  new Error(`[formgrove] The text field "${String(name ?? '')}" ${problem}`);

/** The layout that a field's props ask for, and with a currency, its notation. */
export function useLayout(props: TextFieldProps<never>): [Layout, Notation | undefined] {
  const { name, currency, mask, unmask = false, minLength } = props;
  const inherited = useWatch(localeOf);
  const locale = props.locale ?? inherited;
  // As text, so that options written inline build no new Intl objects.
  const options = currency
    ? JSON.stringify(typeof currency === 'string' ? { code: currency } : currency)
    : '';
  const notation = useMemo(
    () =>
      options
        ? notationOf(JSON.parse(options) as CurrencyOptions, locale, (problem) => misuse(name, problem))
        : undefined,
    [options, locale, name],
  );

  const transforms: readonly Transform[] = [props.transform || []].flat();
  if (transforms.some((transform) => typeof transform !== 'function'))
    throw misuse(name, 'has a transform that is no function. Import one, and write transform={uppercase}.');
  if (notation && (mask || transforms.length))
    throw misuse(name, 'has a currency beside a mask or a transform. Keep one of them.');
  if (notation) return [currencyLayout(notation), notation];

  const layout = transformLayout(transforms);
  if (!mask) return [layout, undefined];
  const pattern =
    typeof mask === 'string' ? new Pattern(mask, respellerFor(mask, props.format, locale)) : undefined;
  if (!pattern?.size)
    throw misuse(name, 'has a mask with no slot. Write 9 for a digit, A for a letter and S for either.');
  return [
    maskLayout(pattern, { transform: layout.settle, unmask, allowsPart: minLength != null }),
    undefined,
  ];
}
