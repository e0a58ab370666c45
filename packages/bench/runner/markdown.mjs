export const count = (number) => number.toLocaleString('en-US');

/** Two significant digits below 10, three above. */
export const figure = (number) =>
  Math.abs(number) < 10 ? number.toPrecision(2) : count(Number(number.toPrecision(3)));

export const ratio = (number) => `${number < 0.1 ? number.toPrecision(2) : number.toFixed(2)} ×`;

export function table(head, rows) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
