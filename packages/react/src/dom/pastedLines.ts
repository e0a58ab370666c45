// An input turns a pasted line break into a space, so the cells 12 and 345 of a column arrive as the number 12 345.
// A tab stays, and keeps them apart.
import { replayInput } from './adopt';

let pasted = '';

function notePaste(event: ClipboardEvent): void {
  pasted = event.clipboardData?.getData('text/plain').trim() ?? '';
}

// Only now is it certain that no handler has taken the paste over.
function insertWithTabs(event: InputEvent): void {
  const input = event.target as HTMLInputElement;
  const text = pasted;
  pasted = '';
  if (event.inputType !== 'insertFromPaste' || !/[\r\n]/.test(text) || input.selectionStart === null) return;
  event.preventDefault();
  input.setRangeText(text.replace(/[\r\n]+/g, '\t'), input.selectionStart, input.selectionEnd!, 'end');
  replayInput(input);
}

/** For an input that reads a number. A second call changes nothing. */
export function keepPastedLinesApart(input: HTMLInputElement): void {
  input.addEventListener('paste', notePaste);
  input.addEventListener('beforeinput', insertWithTabs);
}
