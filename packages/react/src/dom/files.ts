import { internal } from 'formgrove/core';
import { hasForeignFile } from './adopt';

/** What each file input last reported. A handler may have emptied it since, to let one file be chosen twice. */
const choices = /* @__PURE__ */ new WeakMap<HTMLInputElement, unknown>();

export function noteChosenFiles(input: HTMLInputElement, value: unknown): void {
  choices.set(input, value);
}

/**
 * Makes a file input show the files in a value. React cannot, so in every engine an input that remounts is
 * empty, and one whose field is reset keeps its file.
 */
export function showFiles(input: HTMLInputElement, value: unknown): void {
  const held = [...(input.files ?? [])];
  if (!held.length && choices.get(input) === value) return;
  const files = internal.toList(value).filter((item) => item instanceof File);
  if (files.length === held.length && files.every((file, index) => file === held[index])) return;
  if (files.length && typeof DataTransfer !== 'undefined') {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
  } else if (hasForeignFile(input, value)) {
    input.value = '';
  }
}
