import { isMomentType, positionOf, readFormat, showFormat } from '../formats';
import { type Failure, formatOf, type Props } from '../props';
import type { Reading } from '../reading';
import { decimalOf, isOnStep } from './decimal';

/** The type of input whose scale a field's `step` counts in. Any other field, such as a custom slider, has none. */
function scaleOf(props: Props): string | undefined {
  const { type } = props;
  if (isMomentType(type) || type === 'range') return type;
  const format = formatOf(props);
  return format === 'dateTime'
    ? 'datetime-local'
    : format === 'string' || format === 'boolean'
      ? undefined
      : format;
}

/** Where a piece of data stands on a scale. */
function locate(value: unknown, type: string, timeZone: string | undefined) {
  if (value == null || value === '') return undefined;
  if (!isMomentType(type)) return decimalOf(readFormat('number', value, { machine: true }).data);
  const format = type === 'datetime-local' ? 'dateTime' : type === 'time' ? type : 'date';
  return decimalOf(
    positionOf(type, value) ?? positionOf(type, showFormat(format, value, { type, timeZone })),
  );
}

/** HTML's `step`, which counts from `min`, else from the value that the input started with, else from zero. */
export function checkStep(data: unknown, props: Props, { start, timeZone }: Reading): Failure[] {
  const step = Number(props.step) > 0 && decimalOf(props.step);
  const type = step && scaleOf(props);
  const value = type && locate(data, type, timeZone);
  if (!value || isOnStep(value, step, locate(props.min, type, timeZone) ?? locate(start, type, timeZone)))
    return [];
  return [{ code: 'step', params: { step: Number(props.step) } }];
}
