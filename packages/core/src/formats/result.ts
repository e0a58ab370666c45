/** Why a value could not be read. Each cause has its own code. */
export interface FormatFailure {
  code: string;
  params?: Record<string, unknown>;
}

export type FormatResult =
  { data: unknown; failure?: undefined } | { failure: FormatFailure; data?: undefined };

/** How a text is spelt: as a person types in `locale`, or as a `machine` writes in every locale. */
export interface Spelling {
  locale?: string;
  machine?: boolean;
  /** A person typed it, although the element hands it over in machine spelling. */
  isTyped?: boolean;
  /** Where the clocks show it. By default, where the code runs. */
  timeZone?: string;
}

export const REQUIRED_MESSAGE = 'This is required.';

// @error format.number The text is no number.
// @error format.integer The number is not whole.
// @error format.separator {example} {decimal} A separator stands where the locale puts none.
// @error format.severalValues The text holds more than one number.
// @error format.tooLarge An integer is past `Number.MAX_SAFE_INTEGER`.
// @error format.tooPrecise There are more digits than a number holds.
// @error format.tooLong The text is over 500 characters long, in any format but `string`.
// @error format.string The value is no text.
// @error format.boolean The text means neither yes nor no.
// @error format.date The text is no date, or a part is missing.
// @error format.time The text is no time, or a part is missing.
// @error format.dateTime The text is no date and time, or a part is missing.
// @error format.month An input of `type="month"` holds no month.
// @error format.week An input of `type="week"` holds no week.
// @error format.color An input of `type="color"` holds no colour.
// @error format.ambiguousDate The locale does not settle which of two numbers is the day.
// @error format.year The year does not have four digits.
// @error format.noSuchDay The day does not exist, as 30 February.
// @error format.weekday The weekday is not that date's.
// @error format.noSuchTime The time does not exist, as 25:00.
// @error format.skippedTime The time falls where the clocks go forward.
// @error format.repeatedTime The time falls where the clocks go back.
/** The default sentence for each cause. */
export const formatMessages: Record<string, string> = {
  'format.number': 'Enter a number.',
  'format.integer': 'Enter a whole number.',
  'format.separator': 'Check the separators (write it like {example}).',
  'format.severalValues': 'This holds several values. Enter just one.',
  'format.tooLarge': 'This number is too large to hold exactly.',
  'format.tooPrecise': 'This number has too many digits to hold exactly.',
  'format.tooLong': 'This is too long to read.',
  'format.string': 'Enter text.',
  'format.boolean': 'Enter yes or no.',
  'format.date': 'Enter a date, like 2031-12-25.',
  'format.time': 'Enter a time, like 16:45.',
  'format.dateTime': 'Enter a date and a time, like 2031-12-25 16:45.',
  'format.month': 'Enter a month, like 2031-12.',
  'format.week': 'Enter a week, like 2031-W52.',
  'format.color': 'Choose a colour.',
  'format.ambiguousDate': 'Day and month could be either way round: write year-month-day, like 2031-12-25.',
  'format.year': 'Write the year with four digits.',
  'format.noSuchDay': 'There is no such day.',
  'format.weekday': 'The weekday does not match the date.',
  'format.noSuchTime': 'There is no such time.',
  'format.skippedTime': 'The clocks skip this time.',
  'format.repeatedTime': 'The clocks pass this time twice: add {earlier} or {later}, or choose another time.',
};

export const fail = (cause: string, params?: Record<string, unknown>): { failure: FormatFailure } => ({
  failure: { code: `format.${cause}`, ...(params && { params }) },
});
