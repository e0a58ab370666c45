/** A sentence for each of the language's plural categories, as `Intl.PluralRules` names them. */
export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export type Sentence = string | Plural;

/** The sentences that each stand for the code of the same name. */
type Code =
  | 'required'
  | 'server'
  | 'enum'
  | 'pattern'
  | 'email'
  | 'url'
  | 'minLength'
  | 'maxLength'
  | 'minimum'
  | 'maximum'
  | 'exclusiveMinimum'
  | 'exclusiveMaximum'
  | 'multipleOf'
  | 'step'
  | 'minItems'
  | 'maxItems'
  | 'uniqueItems'
  | 'validation'
  | `format.${FormatCause}`
  | 'mask'
  | 'mask.incomplete'
  | 'currency.precision'
  | 'sameAs'
  | 'differentFrom'
  | 'characters'
  | 'fileType'
  | `fileSize.${'min' | 'max' | 'total'}`
  | `strongPassword.${'minLowercase' | 'minUppercase' | 'minNumbers' | 'minSymbols'}`
  | 'summary.heading'
  | 'type'
  | 'duplicateKey'
  | 'additionalProperties'
  | `${'min' | 'max'}${'Properties' | 'Contains'}`
  | 'not'
  | 'oneOf'
  | `auto.${AutoFormWord}`;

type AutoFormWord =
  | `${'add' | 'remove' | 'moveUp' | 'moveDown' | 'open' | 'branch'}${'' | '.label'}`
  | 'submit'
  | 'yes'
  | 'no'
  | 'numbered'
  | 'entry'
  | 'key'
  | 'value'
  | `kind.${'string' | 'number' | 'boolean' | 'choice' | 'date' | 'file' | 'list' | 'object' | 'any' | 'saved'}`;

type FormatCause =
  | 'number'
  | 'integer'
  | 'separator'
  | 'severalValues'
  | 'tooLarge'
  | 'tooPrecise'
  | 'tooLong'
  | 'ambiguousNumber'
  | 'string'
  | 'boolean'
  | 'date'
  | 'time'
  | 'dateTime'
  | 'month'
  | 'week'
  | 'color'
  | 'ambiguousDate'
  | 'ambiguousYear'
  | 'year'
  | 'noSuchDay'
  | 'weekday'
  | 'noSuchTime'
  | 'skippedTime'
  | 'repeatedTime'
  | 'offset'
  | 'needsScript'
  | 'json';

/** All that is translated. Besides its code's params, a sentence may use `{date}` and `{time}` as examples. */
export interface Language {
  /** Picks the plural forms. */
  tag: string;
  codes: Record<Code, Sentence>;
  /** What stands in for a bound's sentence where the bound is a date or a time. */
  moments: Record<'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum', string>;
  /** Stands in for `currency.precision` where a currency has no decimals. */
  wholeAmount: string;
  /** The name of the space character. */
  space: string;
  /** What a file with no name is called, at the start of a sentence. */
  file: string;
}
