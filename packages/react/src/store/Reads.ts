import { getDependencyTree } from 'mobx';
import { newReaction } from '../core';

const uncommitted = new Set<Reads>();

let spare: Reads | undefined;

/**
 * The observables that one call of a render prop has read. Unless its render commits at once it lets go of
 * them, so a server render or an abandoned one leaves nothing behind; a late commit then renders again.
 */
export class Reads {
  isStale = false;
  onStale: (() => void) | undefined;

  private readonly reaction = newReaction('formgrove render prop', () => {
    this.isStale = true;
    this.onStale?.();
  });

  /**
   * Calls `render`, and keeps what it read in the frame.
   * Most read nothing, and share one reaction to find that out.
   */
  static track<T>(render: () => T, isLikely: boolean, frame: { reads?: Reads }): T {
    const reads = spare ?? new Reads();
    spare = undefined;
    let result!: T;
    let thrown: [unknown] | undefined;
    reads.reaction.track(() => {
      try {
        result = render();
      } catch (error) {
        thrown = [error];
      }
    });
    if (isLikely || getDependencyTree(reads.reaction).dependencies) {
      if (uncommitted.add(reads).size === 1)
        queueMicrotask(() => uncommitted.forEach((late) => late.dispose()));
      frame.reads = reads;
    } else {
      spare = reads;
    }
    if (thrown) throw thrown[0];
    return result;
  }

  commit(): void {
    uncommitted.delete(this);
  }

  dispose(): void {
    uncommitted.delete(this);
    this.isStale = true;
    this.reaction.dispose();
  }
}
