import { toList } from '../core';
import { hasForeignFile } from './adopt';

/** The value that each file input last had. A handler may have emptied it, to let a file be chosen twice. */
const choices = /* @__PURE__ */ new WeakMap<HTMLInputElement, unknown>();

export function noteChosenFiles(input: HTMLInputElement, value: unknown): void {
  choices.set(input, value);
}

/**
 * Makes a file input show the files in a value. React cannot, so in every engine an input that remounts is
 * empty, and one whose field is reset keeps its file. A reset empties it, as in HTML, even if the
 * pristine value is a file.
 */
export function showFiles(input: HTMLInputElement, value: unknown, isEdit: boolean): void {
  const held = [...(input.files ?? [])];
  if (!held.length && choices.get(input) === value) return;
  const mayFill = isEdit || !choices.has(input);
  choices.set(input, value);
  const files = toList(value).filter((item) => item instanceof File);
  if (files.length === held.length && files.every((file, index) => file === held[index])) return;
  if (mayFill && files.length && typeof DataTransfer !== 'undefined') {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
  } else if (hasForeignFile(input, value)) {
    input.value = '';
  }
}
