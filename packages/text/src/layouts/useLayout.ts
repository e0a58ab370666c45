import { type AnyNode, useWatch } from 'formgrove';
import { useMemo } from 'react';
import { Pattern } from '../core';
import type { Transform } from '../transforms';
import { currencyLayout } from './currency';
import type { Layout } from './Layout';
import { maskLayout } from './mask';
import { type CurrencyOptions, type Notation, notationOf } from './notation';
import type { TextFieldProps } from './props';
import { transformLayout } from './transform';

const localeOf = (node: AnyNode | undefined): string | undefined =>
  node && (node.options.locale ?? localeOf(node.parent as AnyNode | undefined));

export const formatOf = ({ format, type }: Pick<TextFieldProps, 'format' | 'type'>) =>
  format ?? (type === 'number' ? type : undefined);

const misuse = (name: unknown, problem: string) =>
  new Error(`[formgrove] The text field "${String(name ?? '')}" ${problem}`);

/** The elements whose text and caret a script can set, and the two types that are drawn as text instead. */
const TEXT_TYPES = /^(text|search|tel|url|password|email|number)$/;

/** For a locale that it does not know, `Intl` would answer in the machine's own. */
function knownLocale(name: unknown, locale: string | undefined): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale || [])[0] ?? 'en-US';
  } catch {
    throw misuse(name, `has the malformed locale "${locale}". Write a language tag, such as de-DE.`);
  }
}

/** The layout that a field's props ask for, and with a currency, its notation. */
export function useLayout(props: TextFieldProps<never>): [Layout, Notation | undefined] {
  const { name, currency, mask, unmask = false, minLength, type } = props;
  const inherited = useWatch(localeOf);
  const wanted = props.locale ?? inherited;
  const locale = useMemo(() => knownLocale(name, wanted), [name, wanted]);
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
  if (transforms.some((transform) => typeof transform('') !== 'string'))
    throw misuse(name, 'has a transform that gives no string. Return the new text from it.');
  if ((notation || mask || transforms.length) && type && !TEXT_TYPES.test(type))
    throw misuse(
      name,
      `has type="${type}", whose text cannot be rewritten. Leave it out, and give a format.`,
    );
  if (notation && (mask || transforms.length))
    throw misuse(name, 'has a currency beside a mask or a transform. Keep one of them.');
  if (notation) return [currencyLayout(notation), notation];

  const layout = transformLayout(transforms);
  if (!mask) return [layout, undefined];
  const pattern = typeof mask === 'string' ? new Pattern(mask) : undefined;
  if (!pattern?.size)
    throw misuse(name, 'has a mask with no slot. Write 9 for a digit, A for a letter and S for either.');
  const format = formatOf(props);
  return [
    maskLayout(pattern, { transform: layout.settle, unmask, allowsPart: minLength != null, format, locale }),
    undefined,
  ];
}
