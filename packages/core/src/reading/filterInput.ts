import { type Failure, failureFrom, type Props } from '../props';
import { copyOf, isEmpty } from '../values';

/** What a group hands its children: its pristine value after `inputFilter`, or else its default. */
export function filterInput(pristine: unknown, props: Props): { start: unknown; failure?: Failure } {
  const { inputFilter, defaultValue, defaultChecked } = props;
  try {
    // The filter may work in place, as `sort` does, and the caller's data is never changed.
    const start = inputFilter && pristine !== undefined ? inputFilter(copyOf(pristine)) : pristine;
    // An empty list is how checkboxes save that none is ticked.
    const takesDefault = isEmpty(start) && !(defaultChecked && Array.isArray(start));
    return { start: takesDefault ? (defaultValue ?? start) : start };
  } catch (cause) {
    return { start: pristine, failure: failureFrom(cause, 'inputFilter') };
  }
}
