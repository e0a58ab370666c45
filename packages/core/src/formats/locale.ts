/** Remembers what `make` gives for each locale tag or time zone, since `Intl` objects are slow to build. */
export function perLocale<T>(make: (locale: string) => T): (locale: string) => T {
  const made = new Map<string, T>();
  return (locale) => {
    if (!made.has(locale)) {
      // A server may take its locale from each request, so the tags are not a fixed set.
      if (made.size > 200) made.clear();
      made.set(locale, make(locale));
    }
    return made.get(locale)!;
  };
}

/**
 * Whether `Intl` has data for a locale. For any other it would answer in the machine's own, which differs
 * between server and browser. A malformed tag is the programmer's mistake and throws.
 */
export const isKnownLocale = perLocale((locale) => {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    throw new Error(`[formgrove] locale "${locale}" is not a language tag. Write it like "en-GB".`);
  }
});
