// What a key, a paste or a deletion does to a masked text. None of them loses a character that the person entered.
import type { Format } from 'formgrove';
import { type Pattern, substanceOf, tidy } from '../core';
import { applied, type Edit, skipPunctuation, type Typed } from './Layout';
import { closesParts, type Fit, isMoment, isNumeric } from './meaning';

export interface Mask {
  pattern: Pattern;
  fit: Fit;
  format: Format | undefined;
}

const hasFormat = ({ format }: Mask) => isMoment(format) || isNumeric(format);

/** A country code that the mask has no place for stays in view until the field is left. */
const hasOwnCode = ({ pattern }: Mask, text: string) => /^\W*\+/.test(text) && !pattern.form.includes('+');

/** Text that is pasted, or typed from left to right. Both go through here, so that they come out alike. */
function enter(mask: Mask, edit: Edit, last: Typed | undefined): Typed {
  const { pattern, fit, format } = mask;
  const { previous, start, end, inserted, key } = edit;
  const entered = ((start === end && last?.entered) || previous.slice(0, start)) + inserted;
  // A pasted date is finished, so its last part is closed too.
  const isFinished = !key && format === 'date' && /\d\D+\d+\D+\d$/.test(entered);
  let value = hasOwnCode(mask, entered) ? entered : fit(isFinished ? `${entered} ` : entered);
  // Whoever types digits sees the mask put its decimal mark among them. A pasted number has its own.
  if (key && isNumeric(format) && pattern.isLaidOut(tidy(entered).replace(/\d+$/, '')))
    value ??= pattern.fit(entered);
  // Plain text keeps the layout that it has so far, provided that it is just as wrong with it.
  const asShown = applied(edit).value;
  value ??= !hasFormat(mask) && fit(asShown) === undefined ? asShown : entered;
  return { value, caret: value.length, entered };
}

/** Edits inside a laid-out text: the characters after the edit move through the slots. */
function shift({ pattern }: Mask, { previous, start, end }: Edit, bare: string): Typed | undefined {
  const middle = pattern.fill(bare, start);
  if (middle === undefined) return undefined;
  const head = previous.slice(0, start) + middle;
  const value = pattern.fill(pattern.bare(head) + pattern.bare(previous.slice(end), end));
  return value === undefined ? undefined : { value, caret: Math.min(head.length, value.length) };
}

/** A mark that is typed inside a laid-out text moves the caret over a literal, or closes a short part of a date. */
function punctuate(mask: Mask, edit: Edit, mark: string): Typed | undefined {
  const { pattern, format } = mask;
  const { previous, start, end } = edit;
  if (start !== end || (!start && /[+-]/.test(mark) && pattern.form[0] !== mark)) return undefined;
  if (!pattern.isSlot(start) && (!isNumeric(format) || pattern.form[start] === mark))
    return { value: previous, caret: start + pattern.literalsFor(mark, start).length };
  if (!closesParts(pattern, format)) return isNumeric(format) ? undefined : { value: previous, caret: start };
  // The mask has written this separator already.
  if (!pattern.isSlot(start - 1)) return { value: previous, caret: start };
  const isShort = !pattern.isSlot(start - 2) && !pattern.isSlot(start + 1);
  const closed = isShort ? shift(mask, { ...edit, start: start - 1 }, `0${previous[start - 1]}`) : undefined;
  return closed && { ...closed, caret: closed.caret + pattern.literalsFor(mark, closed.caret).length };
}

function editInside(mask: Mask, given: Edit): Typed | undefined {
  const edit = skipPunctuation(given, (at) => mask.pattern.isSlot(at));
  const inserted = tidy(edit.inserted);
  const bare = substanceOf(inserted);
  if (bare === inserted) return shift(mask, edit, bare);
  if (edit.key) return punctuate(mask, edit, inserted);
  const marksMatter = hasFormat(mask) || closesParts(mask.pattern, mask.format) || /^\W*[+-]/.test(inserted);
  return marksMatter ? undefined : shift(mask, edit, bare);
}

/** Lays out a whole text anew, or leaves it as it is for the person to mend. */
function refit(mask: Mask, edit: Edit): Typed {
  const typed = applied(edit);
  // A plus whose country code has been deleted goes with it.
  const text = edit.inserted ? typed.value : typed.value.replace(/^\+(?= )/, '');
  const value = hasOwnCode(mask, text) ? undefined : mask.fit(text);
  if (value === undefined) return typed;
  let caret = value.length;
  for (let after = substanceOf(typed.value.slice(typed.caret)).length; after && caret;) {
    if (substanceOf(value[--caret]!)) after--;
  }
  return { value, caret };
}

export function editMasked(mask: Mask, edit: Edit, last: Typed | undefined): Typed {
  const { previous, start, end, inserted, key } = edit;
  if (inserted && end === previous.length) return enter(mask, edit, last);
  // Typing on does not correct a refused key. It brings that key into view.
  if (last?.shown !== undefined && inserted && start === last.caret && end === start)
    return refit(mask, { ...edit, previous: last.value, start: start + 1, end: end + 1 });
  if (!mask.pattern.isLaidOut(previous)) return refit(mask, edit);
  const shifted = editInside(mask, edit);
  if (shifted) return shifted;
  const typed = refit(mask, edit);
  // The field holds a refused key, and so is invalid until the person has corrected the text.
  const isRefused =
    key === 'character' && start === end && !hasFormat(mask) && mask.fit(typed.value) === undefined;
  return isRefused ? { value: typed.value, caret: start, shown: previous } : typed;
}
