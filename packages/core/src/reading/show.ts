import { type Format, readFormat, showFormat } from '../formats';
import { holdsList, isChoice, isToggle, type Props } from '../props';
import { isEmpty, isObject, NONE } from '../values';
import { standInForBlank, withLineFeeds } from './elements';
import type { Place } from './types';

/** The format whose machine spelling an element of each type holds. */
export const FORMAT_OF_TYPE: ReadonlyMap<unknown, Format> = new Map([
  ['number', 'number'],
  ['date', 'date'],
  ['time', 'time'],
  ['datetime-local', 'dateTime'],
]);

/** Whether the input's text is the same in every locale. */
export const holdsMachineText = (props: Props): boolean =>
  !!props.type && (FORMAT_OF_TYPE.has(props.type) || isChoice(props) || /^(range|hidden)$/.test(props.type));

/** What an input shows for a piece of data. */
export function show(data: unknown, props: Props, { locale, timeZone }: Place): unknown {
  const { type } = props;
  if (isToggle(props)) return !isEmpty(data) && readFormat('boolean', data, { machine: true }).data === true;
  if (!isObject(data) && isEmpty(data)) return standInForBlank(props) ?? (holdsList(props) ? NONE : '');
  const format = isChoice(props) ? undefined : (props.format ?? FORMAT_OF_TYPE.get(type));
  if (format && format !== 'string') return showFormat(format, data, { locale, timeZone, type });
  if (typeof data !== 'string' || holdsMachineText(props)) return data;
  // A colour input takes no short form.
  return type === 'color' ? data.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3') : withLineFeeds(data);
}

/** What a field holds once it has been emptied, in the shape that its input works with. */
export function blankLike(shown: unknown, props: Props): unknown {
  if (Array.isArray(shown)) return [];
  if (isToggle(props)) return false;
  return isObject(shown) ? null : '';
}
