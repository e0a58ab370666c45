import type { Edit } from '../layouts/Layout';

/** What an input event tells about a change. A widget with no DOM tells nothing. */
export interface Clues {
  caret?: number | null;
  inputType?: string;
  data?: string | null;
}

/** Works out which edit has turned one text into the next. Where that is unsure, all of it was replaced. */
export function findEdit(previous: string, next: string, { caret, inputType = '', data }: Clues): Edit {
  const growth = next.length - previous.length;
  const between = (start: number, stop: number): Edit | undefined => {
    const end = stop - growth;
    if (start < 0 || end < start) return undefined;
    if (!previous.startsWith(next.slice(0, start)) || previous.slice(end) !== next.slice(stop))
      return undefined;
    const inserted = next.slice(start, stop);
    const edit: Edit = { previous, start, end, inserted };
    if (inserted.length === 1 && !/Paste|Drop/.test(inputType)) edit.key = 'character';
    else if (!inserted && growth === -1 && !/Cut|Drag/.test(inputType))
      edit.key = inputType.endsWith('Forward') ? 'delete' : 'backspace';
    return edit;
  };

  let edit;
  if (caret != null && data) {
    edit = between(caret - data.length, caret);
  } else if (caret != null && inputType.startsWith('delete')) {
    edit = between(caret, caret);
  } else if (!inputType && Math.abs(growth) === 1) {
    let same = 0;
    while (same < next.length && next[same] === previous[same]) same++;
    edit = between(same, same + Math.max(growth, 0));
  }
  return edit ?? { previous, start: 0, end: previous.length, inserted: next };
}
