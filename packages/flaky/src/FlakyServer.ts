import { createRandom, type Fate, type Mode, oddsOf, type Weights } from './fate';
import { type Call, type RecordOptions, Records, type Reply, type Saved } from './records';

export interface FlakyOptions extends RecordOptions {
  /** The same seed and the same calls give the same fates. Default 1. */
  seed?: number;
  /** Default `'optimistic'`. */
  mode?: Mode | Weights;
  /** Milliseconds that a prompt answer takes. Default 0. */
  delay?: number;
  /** Milliseconds that a slow answer or a 504 takes. Default 2000. */
  slowDelay?: number;
  /** Hears each call as it is answered. */
  onReply?: (exchange: Exchange) => void;
}

export interface Exchange {
  call: Call;
  fate: Fate;
  /** The records saw the call, whatever the reply says. */
  wasApplied: boolean;
  reply: Reply;
}

const MESSAGES = {
  401: 'You are signed out.',
  429: 'Too many requests.',
  500: 'The server failed.',
  503: 'The server is unavailable.',
  504: 'The server took too long.',
};

/** A collection of records behind a bad connection. It has no transport, so it also runs in a page. */
export class FlakyServer {
  private readonly collection: Records;
  private readonly random: () => number;
  private odds: (roll: number) => Fate;

  constructor(private readonly options: FlakyOptions = {}) {
    this.collection = new Records(options);
    this.random = createRandom(options.seed ?? 1);
    this.odds = oddsOf(options.mode ?? 'optimistic');
  }

  /** A copy of what is stored. */
  get records(): Saved[] {
    return this.collection.all;
  }

  setMode(mode: Mode | Weights): void {
    this.odds = oddsOf(mode);
  }

  readonly send = async (call: Call): Promise<Reply> => {
    const { delay = 0, slowDelay = 2000, onReply } = this.options;
    const fate = this.odds(this.random());
    // Half of the timeouts lose only the reply, so a client cannot tell whether its write took place.
    const losesOnlyReply = this.random() < 0.5;
    const wasApplied = typeof fate === 'string' || (fate === 504 && losesOnlyReply);
    const answer = wasApplied ? this.collection.answer(call) : undefined;
    const reply = typeof fate === 'string' ? answer! : { status: fate, body: { message: MESSAGES[fate] } };
    await new Promise((resolve) => setTimeout(resolve, fate === 'slow' || fate === 504 ? slowDelay : delay));
    onReply?.({ call, fate, wasApplied, reply });
    return reply;
  };
}
