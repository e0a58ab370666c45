export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The script time of one action, from the `[start, end]` of its tasks. */
export const duration = (spans) => spans.reduce((sum, [start, end]) => sum + end - start, 0);

/** The items starting from a different one each round, so that none always goes first. */
export const rotate = (items, round) => items.map((_, index) => items[(index + round) % items.length]);
