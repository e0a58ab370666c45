import { dataOf, View } from '../data/collect';
import { callsFunctions, isToggle, type Reading } from '../data/reading';
import { Flag } from '../nodes/bits';
import type { FieldNode } from '../nodes/FieldNode';
import { isGroup } from '../nodes/navigate';
import type { TreeNode } from '../nodes/TreeNode';
import type { AnyOptions } from '../options';
import { isEmpty, isHollow, isObject, isSameChoice, NONE } from '../values';
import { contextFor } from './context';
import { type Failure, failureFrom } from './failure';
import { checkList } from './listRules';
import { place } from './placement';
import { checkRange, hasRange } from './rangeRules';
import { checkText } from './textRules';
import { runValidators } from './validators';

/** What a node's own synchronous rules and its schema say. */
export interface Verdict {
  readonly flags: number;
  readonly failures: readonly Failure[];
  readonly warning: Failure | undefined;
  readonly isRequired: boolean;
}

/** Most fields pass, and share one of these: by flags, then again for required ones. */
const PASSED: readonly Verdict[] = Array.from({ length: 16 }, (_, index) => ({
  flags: index & 7,
  failures: NONE,
  warning: undefined,
  isRequired: index > 7,
}));

export const NO_VERDICT = PASSED[0]!;

/** Whether a group has anything to judge. */
export const hasRules = (props: AnyOptions): boolean =>
  !!(
    props.required ||
    props.preValidate ||
    props.validation ||
    props.warning ||
    props.schema ||
    props.outputFilter ||
    props.uniqueItems
  ) || (props.minItems ?? props.maxItems) != null;

/** A form that disables its inputs while it submits must still finish the checks that it is waiting for. */
export const skipsValidation = (node: TreeNode): boolean =>
  node.isDisabled && !node.form.submission.awaited?.has(node);

function isMissing(data: unknown, props: AnyOptions, reading: Reading | undefined): boolean {
  if (!reading) return isHollow(data);
  if (props.type === 'checkbox')
    return isToggle(props) ? !reading.value : !isSameChoice(reading.value, props.value);
  return typeof data === 'string' ? !data.trim() : isEmpty(data);
}

function checkItem(
  field: TreeNode,
  item: unknown,
  text: unknown,
  machine: boolean,
  failures: Failure[],
): void {
  const { props } = field;
  if (props.enum?.length && !props.enum.some((allowed) => isSameChoice(allowed, item))) {
    failures.push({ code: 'enum', params: { values: props.enum } });
  }
  if (!isObject(text)) checkText(String(text), props, failures);
  if (hasRange(props)) checkRange(item, props, { locale: field.setting('locale'), machine }, failures);
}

function checkField(field: TreeNode, data: unknown, reading: Reading, failures: Failure[]): void {
  if (!Array.isArray(data)) {
    return checkItem(field, data, field.props.preValidate ? data : reading.text, reading.isMachine, failures);
  }
  const found: Failure[] = [];
  for (const item of data) checkItem(field, item, item, reading.isMachine, found);
  failures.push(...new Map(found.map((failure) => [failure.code, failure])).values());
}

/** A failure that leaves no data to judge. */
function obstacleOf(node: TreeNode): Failure | undefined {
  if (!isGroup(node)) return (node as FieldNode).reading.failure;
  if (!node.props.outputFilter) return node.inputFailure;
  const { capture } = node;
  dataOf(capture, View.Data);
  return node.inputFailure ?? capture.cache!.failure;
}

/** The data as validators are handed it. */
export const judgedData = ({ props, ruleData }: TreeNode): unknown =>
  props.preValidate && !isEmpty(ruleData) ? props.preValidate(ruleData) : ruleData;

export function judge(node: TreeNode): Verdict {
  const reading = isGroup(node) ? undefined : (node as FieldNode).reading;
  const { props } = node;
  const { required } = props;
  const usesContext = typeof required === 'function' || !!(props.validation ?? props.warning);
  if (usesContext || props.preValidate || callsFunctions(props)) node.observeFunctions();
  const context = usesContext ? contextFor(node, reading?.value) : undefined;
  const failures: Failure[] = [];
  let flags = reading?.isDirty ? Flag.Dirty : 0;
  let warning;
  let provisional = 0;
  let isRequired = false;
  let step = 'required';
  try {
    isRequired = !!(typeof required === 'function' ? required(context!) : required);
    if (!skipsValidation(node)) {
      const obstacle = obstacleOf(node);
      if (obstacle) failures.push(obstacle);
      // A group that has nothing but a schema need not put its data together twice.
      if (!obstacle && (reading || hasRules({ ...props, schema: undefined, outputFilter: undefined }))) {
        step = 'preValidate';
        const data = judgedData(node);
        const isBlank = !!reading && isEmpty(data);
        step = 'pattern';
        if (isRequired && isMissing(data, props, reading)) failures.push({ code: 'required' });
        if (!isBlank && Array.isArray(data)) checkList(data, props, failures);
        if (!isBlank && reading) checkField(node, data, reading, failures);
        if (props.validation) failures.push(...runValidators(node, 'validation', data, isBlank, context!));
        if (props.warning) [warning] = runValidators(node, 'warning', data, isBlank, context!);
      }
      const result = !obstacle && props.schema && node.checks!.schemaResult;
      if (result && 'issues' in result) {
        if (result.isPending) flags |= Flag.Pending;
        provisional = result.isPending ? result.issues.length : 0;
        for (const { keys, text } of result.issues)
          failures.push(place(node, keys, { code: 'schema', text }));
      }
    }
  } catch (cause) {
    failures.push(failureFrom(cause, step, node));
  }
  if (!failures.length && !warning) return PASSED[flags + (isRequired ? 8 : 0)]!;
  if (failures.length) flags |= failures.length > provisional ? Flag.Invalid : Flag.Provisional;
  return { flags, failures, warning, isRequired };
}
