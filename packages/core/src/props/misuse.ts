import { assertTimeZone, FORMATS, isFormat } from '../formats';
import { isObject, misuse, quote } from '../values';
import type { Props } from './options';
import type { Failure } from './types';

/** Throws for props that no node can work with. */
export function assertProps(
  { format, locale, timeZone, inherited }: Props,
  owner: { path: string; props: Props },
): void {
  assertTimeZone(timeZone ?? inherited?.timeZone);
  if (locale && locale !== owner.props.locale) {
    try {
      Intl.getCanonicalLocales(locale);
    } catch {
      throw misuse(
        `${quote(owner.path)} has the malformed locale "${locale}". Write a language tag, such as de-DE.`,
      );
    }
  }
  if (format !== undefined && !isFormat(format)) {
    throw misuse(
      `${quote(owner.path)} has the unknown format "${String(format)}". Use ${FORMATS.join(', ')}, or formatFunc.`,
    );
  }
}

/** Reads what a function prop threw or returned. `code` is that prop's name. */
export function failureFrom(cause: unknown, code: string): Failure {
  if (!isObject(cause)) return { code, text: typeof cause === 'string' && cause ? cause : undefined };
  const message = typeof cause.message === 'string' && cause.message ? cause.message : undefined;
  const params = isObject(cause.params) ? cause.params : undefined;
  if (typeof cause.code !== 'string' && !params) return { code, text: message };
  return { code: typeof cause.code === 'string' ? cause.code : code, params, template: message };
}
