// A browser posts nothing but the texts of inputs. A form that posts adds notes, for its server to make data of them.
import type { Format } from '../formats';
import type { Money } from '../formats/amount';

/** What a plain post does not say about one name. A server trusts it no more than the rest of the post. */
export interface InputNote {
  /** What its input posts while it is untouched. There is none if it posts nothing. */
  text?: string;
  /** The data for that. It also stands in if the name is not posted, unless a box can have been unticked. */
  data?: unknown;
  /** Its `outputFilter` leaves it out, so if it is not posted, that is neither `false` nor an empty list. */
  isAbsent?: boolean;
  /** It is a checkbox that gives `true` or `false`, or one with a value of its own. */
  box?: 'toggle' | 'value';
  /** An `outputFilter` makes another number of the one that is shown, which a server cannot do for a new one. */
  isScaled?: boolean;
  /** How any other text is read. There is none if the field reads it with a function. */
  format?: Format;
  /** The input has one spelling in every locale. */
  machine?: boolean;
  locale?: string;
  timeZone?: string;
  money?: Money;
  /** The data is the characters in its slots. */
  mask?: string;
}
