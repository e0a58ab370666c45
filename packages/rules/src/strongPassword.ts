import type { Validator } from 'formgrove/core';

/** How many characters of each kind a password needs. `0` turns a part off. */
export interface StrongPasswordOptions {
  /** In code points. Default 8. */
  minLength?: number;
  /** Default 1. */
  minLowercase?: number;
  /** Default 1. */
  minUppercase?: number;
  /** Default 1. */
  minNumbers?: number;
  /** Punctuation, other symbols and spaces. Default 1. */
  minSymbols?: number;
}

// @error strongPassword.minLength {min} A password has too few characters.
// @error strongPassword.minLowercase {min} A password has too few lowercase letters.
// @error strongPassword.minUppercase {min} A password has too few uppercase letters.
// @error strongPassword.minNumbers {min} A password has too few digits.
// @error strongPassword.minSymbols {min} A password has too few symbols.
const PARTS: [keyof StrongPasswordOptions, byDefault: number, RegExp, noun: string][] = [
  ['minLength', 8, /./gsu, 'character'],
  ['minLowercase', 1, /\p{Ll}/gu, 'lowercase letter'],
  ['minUppercase', 1, /\p{Lu}/gu, 'uppercase letter'],
  ['minNumbers', 1, /\p{Nd}/gu, 'digit'],
  ['minSymbols', 1, /[\p{P}\p{S}\p{Zs}]/gu, 'symbol'],
];

/**
 * Gives one error for each part that a password does not meet, so that a form can show a checklist.
 * Letters and digits of every script count.
 *
 * @example
 * <Input name="password" type="password" required validation={strongPassword({ minLength: 12 })} />
 */
export function strongPassword(options: StrongPasswordOptions = {}): Validator<unknown> {
  return (data) => {
    const errors = PARTS.flatMap(([part, byDefault, pattern, noun]) => {
      const min = options[part] ?? byDefault;
      if ((String(data).match(pattern)?.length ?? 0) >= min) return [];
      return {
        code: `strongPassword.${part}`,
        message: `Use at least {min} ${noun}${min > 1 ? 's' : ''}.`,
        params: { min },
      };
    });
    return errors.length ? errors : undefined;
  };
}
