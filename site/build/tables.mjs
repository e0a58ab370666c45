/** A table whose columns together need more characters than this is prose, and does not fit a phone side by side. */
const NARROW_ROW = 44;

const isFigure = (text) => /^[^a-z]*\d/i.test(text) && text.length < 24;

/**
 * Prepares tables for a narrow screen. One of prose becomes a stack of rows, in which each cell has its column's name.
 * One of figures keeps its columns, and scrolls by itself if it must.
 */
export function markTables(tokens, textOf) {
  let table, rows;
  let count = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'table_open') [table, rows] = [token, []];
    else if (token.type === 'tr_open') rows.push([]);
    else if (token.type === 'th_open' || token.type === 'td_open') {
      const text = textOf(tokens[index + 1]);
      const label = token.type === 'td_open' && rows[0][rows.at(-1).length];
      if (label) token.attrSet('data-label', label);
      // A header with no text names nothing.
      if (!text) token.tag = tokens[index + 2].tag = 'td';
      rows.at(-1).push(text);
    } else if (token.type === 'table_close') {
      const cells = rows.slice(1).flatMap((row) => row.slice(1));
      const hasFigures = cells.filter(isFigure).length > cells.length / 2;
      const widest = (column) => Math.max(...rows.map((row) => row[column].length));
      const isProse = !hasFigures && rows[0].reduce((sum, _, column) => sum + widest(column), 0) > NARROW_ROW;
      table.attrs = [
        ['class', `table${isProse ? ' prose' : hasFigures ? ' figures' : ''}`],
        ['role', 'group'],
        ['aria-label', `Table ${++count}`],
        ['tabindex', '0'],
      ];
    }
  }
}
