import { runInAction } from 'mobx';
import type { Remote } from './Remote';
import type { Status } from './Status';

/** Loads a record. Only the latest load counts. */
export class Loader {
  private current: AbortController | undefined;
  /** The latest load has not reached the store yet. */
  private isInLine = false;

  constructor(
    private readonly remote: Remote,
    private readonly status: Status,
    private readonly onLoad: (isFirst: boolean) => void,
  ) {}

  /** Begins the first load, or one that was interrupted. */
  resume(): void {
    if (this.status.facts.isLoading && !this.current) void this.load();
  }

  /** After a save by someone else, unless a load is about to be made anyway. */
  refresh(): void {
    if (!this.current || !this.isInLine) void this.load();
  }

  interrupt(): void {
    this.current?.abort();
    this.current = undefined;
  }

  /** For a write, whose answer is newer than that to a load begun before it. */
  stop(): void {
    this.interrupt();
    this.status.update({ isLoading: false });
  }

  readonly load = async (): Promise<boolean> => {
    const { status, remote } = this;
    if (remote.id === undefined) return false;
    if (!status.emit('load', 'before')) {
      if (!this.current) status.update({ isLoading: false });
      return false;
    }
    this.interrupt();
    const { signal } = (this.current = new AbortController());
    status.update({ isLoading: true, error: undefined });
    const isFirst = !remote.record;
    this.isInLine = true;
    // A store that ignores the signal must not hold up the requests behind it.
    const aborted = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));
    try {
      const undecided = remote.requests.undecidedBeside(remote);
      if (undecided) await Promise.race([undecided, aborted]);
      await remote.inTurn(() => {
        if (signal.aborted) return aborted;
        this.isInLine = false;
        return Promise.race([remote.load(signal), aborted]);
      });
      if (signal.aborted) return false;
      // As one step, or an autosave that waits for the load would send the form as it was before.
      runInAction(() => {
        this.stop();
        this.onLoad(isFirst);
      });
    } catch (error) {
      if (signal.aborted) return false;
      this.current = undefined;
      status.update({ isLoading: false, error });
      status.emit('load', 'error', { error });
      return false;
    }
    status.emit('load', 'after');
    return true;
  };
}
