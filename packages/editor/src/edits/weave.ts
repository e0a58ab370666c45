import type { Row } from '../core';

/** `rows`, plus the wanted ones that only `others` has, each ahead of the row that it precedes there. */
export function weave(rows: readonly Row[], others: readonly Row[], isWanted: (row: Row) => boolean): Row[] {
  const ahead = new Map(rows.map((row) => [row.name, [] as Row[]]));
  let waiting: Row[] = [];
  for (const row of others) {
    if (ahead.has(row.name)) {
      ahead.set(row.name, waiting);
      waiting = [];
    } else if (isWanted(row)) {
      waiting.push(row);
    }
  }
  return rows.flatMap((row) => [...ahead.get(row.name)!, row]).concat(waiting);
}
