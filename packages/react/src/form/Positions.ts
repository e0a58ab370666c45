/**
 * Hands out the places in a list to its children that have no name. Each keeps its place while it is mounted.
 */
export class Positions {
  private readonly taken = new Set<number>();
  private readonly guesses = new Map<object, number>();

  /**
   * A first render's guess, which its commit confirms or corrects. `element` is the same in a doubled render.
   */
  guess(element: object): number {
    const position = this.guesses.get(element) ?? this.free(this.guesses.size);
    this.guesses.set(element, position);
    return position;
  }

  take(): number {
    const position = this.free(0);
    this.taken.add(position);
    this.guesses.clear();
    return position;
  }

  release(position: number): void {
    this.taken.delete(position);
  }

  private free(skip: number): number {
    let position = 0;
    for (let skipped = 0; this.taken.has(position) || skipped++ < skip;) position++;
    return position;
  }
}
