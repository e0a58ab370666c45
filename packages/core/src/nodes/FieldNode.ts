import { computed, type IComputedValue } from 'mobx';
import { type Capture, captureField } from '../data/capture';
import { blankFor, callsFunctions, isDerived, type Reading, readField, UNEDITED } from '../data/reading';
import type { AnyOptions, FieldOptions } from '../options';
import { Memo } from '../reactive/Memo';
import { judge, NO_VERDICT, type Verdict } from '../validation/verdict';
import { isEmpty, isEqual, isUnchanged, NONE } from '../values';
import { Flag, Mark, Take, TOUCH_MARKS } from './bits';
import { retire } from './presence';
import { type AnyNode, TreeNode } from './TreeNode';

/** One value: what an input shows, and the data that it stands for. */
export class FieldNode<T = unknown> extends TreeNode<T, FieldOptions<T>> {
  /** @internal What was typed or set. */
  edit: unknown = UNEDITED;
  /** @internal The edit came from the input, which is shown it back as it is. */
  isVerbatim = false;
  /** @internal The input holds text that it cannot hand over, such as half a date. */
  hasBadInput = false;
  /** @internal The option that a select shows while nothing says otherwise. */
  fallback: unknown;

  private cachedReading: Reading | undefined;
  private readingMemo: Memo<Reading> | undefined;
  private verdictMemo: IComputedValue<Verdict> | undefined;
  private previewVerdict: Verdict | undefined;

  get kind(): 'field' {
    return 'field';
  }

  get children(): readonly AnyNode[] {
    return NONE;
  }

  getValue(): unknown {
    return this.reading.value;
  }

  getData(): T {
    return this.reading.output as T;
  }

  /** @internal */
  get reading(): Reading {
    this.observe();
    if (this.cachedReading) return this.cachedReading;
    if (callsFunctions(this.props)) return (this.readingMemo ??= new Memo(this, () => readField(this))).get();
    return (this.cachedReading = readField(this));
  }

  /** @internal */
  get ruleData(): unknown {
    return this.reading.data;
  }

  /** @internal */
  get raw(): unknown {
    this.observe();
    return this.edit === UNEDITED ? this.given : this.edit;
  }

  /** @internal What its input shows or, with no input to go by, what it holds. */
  get shown(): unknown {
    return this.isKnown ? this.reading.value : this.raw;
  }

  /** @internal */
  get verdict(): Verdict {
    if (!this.isActive) return this.previewVerdict ?? NO_VERDICT;
    return (this.verdictMemo ??= computed(judgeThis, { context: this, equals: isUnchanged })).get();
  }

  /** @internal */
  get flags(): number {
    if (this.isActive) return this.verdict.flags | (this.checks?.flags ?? 0);
    if (this.wasRendered || this.edit === UNEDITED || !this.parent!.keepsUnrendered) return 0;
    return isEqual(this.edit, this.given) || (isEmpty(this.edit) && isEmpty(this.given)) ? 0 : Flag.Dirty;
  }

  /** @internal */
  get part(): Capture {
    return captureField(this);
  }

  /** @internal */
  override changed(): void {
    this.cachedReading = undefined;
    super.changed();
  }

  /** @internal */
  override presenceChanged(): void {
    this.previewVerdict = undefined;
    super.presenceChanged();
  }

  /** @internal */
  override preview(options: AnyOptions): void {
    super.preview(options);
    if (!this.holds && !this.isParked) this.previewVerdict = judge(this);
  }

  /** @internal An edit by the person at the input. */
  input(value: unknown, hasBadInput = false): void {
    this.form.edits.run(this, () => {
      this.touch();
      this.write(value, true, hasBadInput);
    });
  }

  /** @internal */
  offerFallback(value: unknown): void {
    if (isEqual(value, this.fallback)) return;
    this.fallback = value;
    this.form.batch(() => this.changed());
  }

  /** @internal */
  assign(value: unknown): void {
    this.write(value, false, false);
  }

  /** @internal */
  receive(value: unknown, take: number): void {
    if (take & Take.OnlyChanged && isEqual(value, this.given)) return;
    const isEdited = this.edit !== UNEDITED;
    // Text that was put back after a submit looks clean, yet it is newer than the answer to that submit.
    const isUnsaved =
      isEdited && take & Take.KeepEdits && (this.marks & Mark.SentEdit || this.reading.isDirty);
    if (!isUnsaved && !isEqual(value, this.raw)) this.form.serverErrors.clearFor(this);
    this.given = value;
    this.mark(0, Mark.SentEdit | Mark.SentValue);
    if (!this.holds && !this.isParked && !isUnsaved && !(take & Take.OnlyChanged)) retire(this);
    this.changed();
    if (isUnsaved) return;
    const isTyping = isEdited && take & Take.KeepTyping && this.marks & Mark.Focused;
    if (isTyping && !readField(this).isDirty) this.mark(0, TOUCH_MARKS);
    else this.discard();
  }

  /** @internal */
  restore(): void {
    if (this.edit === UNEDITED) return this.discard();
    this.form.journal?.willWrite(this);
    const { shown, hasBadInput } = this;
    this.discard();
    if (hasBadInput || !isEqual(shown, this.shown)) this.form.edits.note(this);
  }

  /** @internal */
  empty(): void {
    this.write(blankFor(this), false, false);
  }

  private write(value: unknown, isVerbatim: boolean, hasBadInput: boolean): void {
    if (isDerived(this.props)) return;
    if (hasBadInput === this.hasBadInput && Object.is(this.isKnown ? (value ?? '') : value, this.shown))
      return;
    this.form.journal?.willWrite(this);
    this.edit = value;
    this.isVerbatim = isVerbatim;
    this.hasBadInput = hasBadInput;
    this.enlist();
    this.changed();
    this.form.edits.note(this);
  }

  private discard(): void {
    this.mark(0, TOUCH_MARKS);
    if (this.edit === UNEDITED) return;
    this.edit = UNEDITED;
    this.hasBadInput = false;
    this.changed();
  }
}

// Shared by all fields, to spare each a closure.
function judgeThis(this: TreeNode): Verdict {
  return judge(this);
}
