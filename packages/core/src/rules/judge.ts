import { type Context, type Failure, failureFrom, isToggle, type Props } from '../props';
import type { Reading } from '../reading';
import { isEmpty, isHollow, isObject, isSameChoice, isSetOrMap, NONE } from '../values';
import { checkList } from './list';
import { checkRange, hasRange } from './range';
import { checkStep } from './step';
import { checkText } from './text';
import { applicable, failuresFrom, type Subject } from './validators';

/** All that a node's synchronous rules depend on. */
export interface Judged extends Subject {
  readonly props: Props;
  /** A group has none. */
  readonly reading?: Reading;
  /** The data before the node's own `outputFilter`. A group puts it together only if it is asked. */
  readonly ruleData: unknown;
  /** A failure that leaves no data to judge, such as text that cannot be read. */
  readonly obstacle: Failure | undefined;
  /** It is disabled, so only `required` is worked out. */
  readonly isExempt: boolean;
  /** It is read-only and unedited, so nobody could mend what the built-in rules find. */
  readonly isBeyondMending: boolean;
  readonly context: Context;
}

export interface Judgement {
  readonly failures: readonly Failure[];
  readonly warning: Failure | undefined;
  readonly isRequired: boolean;
}

// Most fields pass, and share these.
export const PASSED: Judgement = { failures: NONE, warning: undefined, isRequired: false };
const PASSED_REQUIRED: Judgement = { ...PASSED, isRequired: true };

/** Whether a group's rules look at its data. */
export const hasGroupRules = (props: Props): boolean =>
  !!(props.required || props.preValidate || props.validation || props.warning || props.uniqueItems) ||
  (props.minItems ?? props.maxItems) != null;

/** The data as validators are handed it. */
export const dataForRules = ({ props, ruleData }: Judged): unknown =>
  props.preValidate && !isEmpty(ruleData) ? props.preValidate(ruleData) : ruleData;

function isMissing(data: unknown, { props, reading }: Judged): boolean {
  if (!reading) return isHollow(data);
  if (props.type === 'checkbox')
    return isToggle(props) ? !reading.value : !isSameChoice(reading.value, props.value);
  return typeof data === 'string' ? !data.trim() : isEmpty(data);
}

/** The rules on one value of a field. */
function checkItem(item: unknown, text: unknown, props: Props, reading: Reading, failures: Failure[]): void {
  if (props.enum?.length && !props.enum.some((allowed) => isSameChoice(allowed, item)))
    failures.push({ code: 'enum', params: { values: props.enum } });
  if (!isObject(text)) checkText(String(text), props, failures);
  if (hasRange(props)) failures.push(...checkRange(item, props, reading));
  if (props.step) failures.push(...checkStep(item, props, reading));
}

/** The rules that props state, each reported once however many items of a list break it. */
function checkProps(data: unknown, { props, reading }: Judged): Failure[] {
  const failures: Failure[] = [];
  if (isSetOrMap(data)) checkList([...data.values()], props, failures);
  if (Array.isArray(data)) {
    checkList(data, props, failures);
    if (reading) for (const item of data) checkItem(item, item, props, reading, failures);
  } else if (reading) {
    checkItem(data, props.preValidate ? data : reading.text, props, reading, failures);
  }
  return failures.length < 2
    ? failures
    : [...new Map(failures.map((failure) => [failure.code, failure])).values()];
}

function runValidators(
  code: 'validation' | 'warning',
  data: unknown,
  isBlank: boolean,
  judged: Judged,
): Failure[] {
  return applicable(judged.props[code], isBlank).flatMap((validator) => {
    try {
      return failuresFrom(validator(data, judged.context), data, code, judged);
    } catch (cause) {
      return failureFrom(cause, code);
    }
  });
}

/** What a node's own synchronous rules say. Its schema and its async validators come after. */
export function judge(judged: Judged): Judgement {
  const { props, reading } = judged;
  const { required } = props;
  const failures: Failure[] = [];
  let warning;
  let isRequired = false;
  let step = 'required';
  try {
    isRequired = !!(typeof required === 'function' ? required(judged.context) : required);
    const { isExempt } = judged;
    const obstacle = isExempt ? undefined : judged.obstacle;
    if (obstacle) {
      if (!(obstacle.code.startsWith('format.') && judged.isBeyondMending)) failures.push(obstacle);
    } else if (!isExempt && (reading || hasGroupRules(props))) {
      step = 'preValidate';
      const data = dataForRules(judged);
      const isBlank = !!reading && isEmpty(data);
      step = 'pattern';
      if (isRequired && isMissing(data, judged)) failures.push({ code: 'required' });
      const broken = isBlank ? NONE : checkProps(data, judged);
      // A list that is blank is like a required field: a picker elsewhere may be there to fill it.
      if (broken.length && (isEmpty(data) || !judged.isBeyondMending)) failures.push(...broken);
      if (props.validation) failures.push(...runValidators('validation', data, isBlank, judged));
      if (props.warning) [warning] = runValidators('warning', data, isBlank, judged);
    }
  } catch (cause) {
    failures.push(failureFrom(cause, step));
  }
  if (failures.length || warning) return { failures, warning, isRequired };
  return isRequired ? PASSED_REQUIRED : PASSED;
}
