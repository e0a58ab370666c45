import type { IComputedValue } from 'mobx';
import { type Snapshot, Standing } from '../data';
import {
  type Failure,
  type FieldOptions,
  followsOthers,
  isDerived,
  isSecret,
  mergeShared,
  NO_PROPS,
  type Props,
  readingCallsCode,
  rulesCallCode,
} from '../props';
import { afterAction, computed, Memo } from '../reactive';
import { blankLike, type Edit, nextOffer, type Offer, readField, type Reading } from '../reading';
import { PASSED } from '../rules';
import { isEmpty, isEqual, isSetOrMap, isUnchanged, meansSame, NONE } from '../values';
import { examine, type Findings, flagsOf } from './findings';
import type { AnyNode } from './FormRoot';
import { Flag, Mark, TOUCH_MARKS } from './marks';
import { Presence, retire } from './presence';
import { type PristineOptions, TreeNode } from './TreeNode';
import { warnIfAtOdds } from './warnings';

/** One value: what an input shows, and the data that it stands for. */
export class FieldNode<T = unknown> extends TreeNode<T, FieldOptions<T>> {
  /** @internal What was typed or set. */
  edit: Edit | undefined;
  /** @internal */
  offer: Offer | undefined;

  // A field whose props call no code depends on nothing but itself, so a plain cache does for a computed value.
  #reading: Reading | undefined;
  #findings: Findings | undefined;
  #readingMemo: Memo<Reading> | undefined;
  #findingsMemo: IComputedValue<Findings> | undefined;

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
  get allChildren(): readonly TreeNode[] {
    return NONE;
  }

  /** @internal */
  get branches(): readonly TreeNode[] {
    return NONE;
  }

  /** @internal */
  get locale(): string | undefined {
    return this.setting('locale');
  }

  /** @internal */
  get timeZone(): string | undefined {
    return this.setting('timeZone') || undefined;
  }

  /** @internal */
  get reading(): Reading {
    this.observe();
    if (this.#reading) return this.#reading;
    if (!readingCallsCode(this.props)) return (this.#reading = readField(this));
    return (this.#readingMemo ??= new Memo(this, () => (this.observe(), readField(this)))).get();
  }

  /** @internal */
  get findings(): Findings {
    const { presence } = this;
    this.observe();
    if (!presence.counts && !presence.isDrawn) return PASSED;
    if (this.#findings) return this.#findings;
    // Nothing observes a field during its first render, so there a computed value would run at each read.
    if (presence === Presence.Previewed || !this.#callsCode) return (this.#findings = examine(this));
    const derive = () => (this.observeCode(), examine(this));
    return (this.#findingsMemo ??= computed(derive, { equals: isUnchanged })).get();
  }

  /** @internal */
  get ruleData(): unknown {
    return this.reading.data;
  }

  /** @internal */
  get obstacle(): Failure | undefined {
    return this.reading.failure;
  }

  /** @internal */
  get isBeyondMending(): boolean {
    return this.isUnder('readOnly') && !this.reading.isDirty && !followsOthers(this.props);
  }

  /** @internal */
  get held(): unknown {
    this.observe();
    return this.edit ? this.edit.value : this.pristine;
  }

  /** @internal What its input shows or, with no input to go by, what it holds. */
  get shown(): unknown {
    return this.isKnown ? this.reading.value : this.held;
  }

  /** @internal The data that `shown` stands for. One text may mean two things, if typed in two locales. */
  get meaning(): unknown {
    return this.isKnown ? this.reading.data : this.held;
  }

  /** @internal A field that follows no other is not affected by edits elsewhere. */
  override get dataVersion(): number {
    const { value, defaultValue } = this.props;
    return typeof (value ?? defaultValue) === 'function' ? super.dataVersion : this.changedAt;
  }

  /** @internal */
  get childFlags(): number {
    return 0;
  }

  /** @internal */
  get flags(): number {
    if (this.isActive)
      return (this.reading.isDirty ? Flag.Dirty : 0) | flagsOf(this.findings) | (this.checks?.flags ?? 0);
    const isSubmitted = this.presence.isNew && this.parent!.keepsUnrendered;
    return isSubmitted && !meansSame(this.held, this.pristine) ? Flag.Dirty : 0;
  }

  /** @internal */
  get ownSnapshot(): Snapshot {
    const { key, props, withEmpty, reading, pristine, offer } = this;
    // The first of a select's new options was never shown. An instance is held by reference, so one that is
    // empty goes back as it came.
    const isUnseen = !!offer?.withdrawn.length && reading.start === offer.first;
    const hadValue =
      (!isEmpty(reading.start) && !isUnseen) ||
      !isEmpty(pristine) ||
      isSetOrMap(pristine) ||
      (isEmpty(reading.output) && this.hasMark(Mark.SentValue));
    return { key, standing: Standing.Active, props, withEmpty, hadValue, held: pristine, reading };
  }

  /** @internal */
  get snapshot(): Snapshot {
    if (this.isActive) return this.withSchemaOutput(this.ownSnapshot);
    const { key, props, held, presence } = this;
    const standing = presence.isNew ? Standing.Unrendered : Standing.Gone;
    return { key, standing, props, withEmpty: 'auto', hadValue: false, held };
  }

  /** @internal */
  override changed(): void {
    this.#reading = this.#findings = undefined;
    this.report();
  }

  /** @internal */
  configure(all: readonly Props[]): void {
    if (process.env.NODE_ENV !== 'production') warnIfAtOdds(this, all);
    const { edit, locale } = this;
    const isFirst = this.props === NO_PROPS;
    this.setProps(mergeShared(all));
    if (all.some(isSecret)) this.mark(Mark.Secret);
    if (this.props.type === 'radio' && this.presence !== Presence.Previewed)
      afterAction(() => this.#offerRadios());
    // Text that was set before any input was there is in the locale and the zone of the input that comes.
    if (edit && isFirst && (!edit.locale || this.locale !== this.form.props.locale || locale !== this.locale))
      this.edit = { ...edit, locale: this.locale };
    if (this.edit && isFirst) this.edit = { ...this.edit, timeZone: this.timeZone ?? '' };
  }

  /** @internal */
  override didMount(): void {
    if (this.#callsCode) this.#findings = undefined;
    if (this.props.type === 'radio') afterAction(() => this.#offerRadios());
  }

  /** @internal Tells it which options there are. A choice that is withdrawn, or comes back, is heard like an edit. */
  setOptions(options: readonly unknown[], first?: unknown): void {
    const offer = nextOffer(this.offer, options, first);
    if (isEqual(offer, this.offer)) return;
    const isWithdrawal = !isEqual(offer.withdrawn, this.offer?.withdrawn ?? NONE);
    const take = () => {
      const { shown } = this;
      this.offer = offer;
      this.changed();
      if (isWithdrawal && !isEqual(shown, this.shown)) this.tree.didChange(this);
    };
    if (isWithdrawal) this.tree.edit(this, take);
    else this.tree.clock.batch(take);
  }

  /** @internal An edit by the person at the input. */
  input(value: unknown, details?: Omit<Edit['input'] & object, 'type'>): void {
    this.tree.edit(this, () => {
      this.touch();
      this.#write({ value, locale: this.locale, input: { ...details, type: this.props.type } });
    });
  }

  /** @internal */
  assign(value: unknown): void {
    this.#write({ value, locale: this.locale });
  }

  /** @internal */
  empty(): void {
    this.assign(blankLike(this.getValue(), this.props));
  }

  /** @internal */
  restore(): void {
    this.mark(0, TOUCH_MARKS);
    if (this.edit) this.setEdit(undefined);
  }

  /** @internal Replaces its edit. True if the input shows a change, or its text now means something else. */
  setEdit(edit: Edit | undefined): boolean {
    const { shown, meaning } = this;
    const wasUnreadable = this.edit?.input?.isUnreadable;
    this.tree.willChange(this);
    this.edit = edit;
    if (edit) this.enlist();
    this.changed();
    const shows = !!wasUnreadable || !isEqual([shown, meaning], [this.shown, this.meaning]);
    if (shows) this.tree.didChange(this);
    return shows;
  }

  /** @internal */
  setPristine(value: unknown, { keepEdits, onlyChanged, keepTyping }: PristineOptions = {}): void {
    const isSame = isEqual(value, this.pristine);
    if (onlyChanged && isSame) return;
    const { edit, offer } = this;
    // Text that was put back after a submit looks clean, yet it is newer than the answer to that submit.
    const keepsEdit =
      edit && keepEdits && (edit.isSaved || this.marks & Mark.SentEdit || this.reading.isDirty);
    if (!keepsEdit && !isEqual(value, this.held)) this.tree.serverErrors.clearFor(this);
    // A saved value is kept even if it is not on offer.
    if (!keepsEdit && !isSame && offer) this.offer = { ...offer, withdrawn: NONE };
    this.pristine = value;
    this.mark(0, Mark.SentEdit | Mark.SentValue);
    if (!keepsEdit && !onlyChanged) retire(this);
    if (!keepsEdit) {
      this.edit = edit && keepTyping && this.marks & Mark.Focused ? { ...edit, isSaved: false } : undefined;
      if (this.edit && readField(this).isDirty) this.edit = undefined;
      this.mark(0, TOUCH_MARKS);
    }
    this.changed();
  }

  get #callsCode(): boolean {
    return readingCallsCode(this.props) || rulesCallCode(this.props);
  }

  #write(edit: Edit): void {
    if (isDerived(this.props)) return;
    const isAsReadable = !edit.input?.isUnreadable === !this.edit?.input?.isUnreadable;
    // A blank is an edit even where one is shown, if that only stands in for a withdrawn choice.
    const isShown =
      Object.is(this.isKnown ? (edit.value ?? '') : edit.value, this.shown) && !this.offer?.withdrawn.length;
    if (isAsReadable && isShown) return;
    this.tree.willChange(this);
    this.edit = { ...edit, timeZone: this.timeZone ?? '' };
    this.enlist();
    this.changed();
    this.tree.didChange(this);
  }

  #offerRadios(): void {
    const radios = this.attachments.filter(({ props }) => props.type === 'radio');
    if (radios.length) this.setOptions(radios.map(({ props }) => props.value));
  }
}
