import type { Row } from './rows';

/**
 * The rows past a list's end that a name such as `a[3]` has asked for.
 * They join the list when one is attached.
 */
export class Claims {
  private readonly rows = new Map<number, Row>();

  constructor(private readonly newRow: () => Row) {}

  at(position: number): Row {
    const row = this.rows.get(position) ?? { ...this.newRow(), isPinned: true };
    this.rows.set(position, row);
    return row;
  }

  positionOf(name: string): number | undefined {
    for (const [position, row] of this.rows) if (row.name === name) return position;
    return undefined;
  }

  /** The given rows, extended up to the claimed row of a name; `undefined` if there is nothing to add. */
  redeem(rows: readonly Row[], name: string): Row[] | undefined {
    const position = this.positionOf(name);
    if (position === undefined || position < rows.length) return undefined;
    const extended = [...rows];
    while (extended.length <= position) {
      extended.push(this.at(extended.length));
      this.rows.delete(extended.length - 1);
    }
    return extended;
  }
}
