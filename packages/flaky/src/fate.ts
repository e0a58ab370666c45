/** What can become of a request: a prompt answer, a late one, or a failure with that status. */
export type Fate = 'ok' | 'slow' | 401 | 429 | 500 | 503 | 504;

/** How likely each fate is, relative to the others. */
export type Weights = Partial<Record<Fate, number>>;

const FATES: readonly Fate[] = ['ok', 'slow', 401, 429, 500, 503, 504];

export const MODES = {
  optimistic: { ok: 85, slow: 10, 500: 2, 503: 2, 504: 1 },
  pessimistic: { ok: 25, slow: 20, 401: 5, 429: 10, 500: 15, 503: 10, 504: 15 },
  timeout: { 504: 1 },
  failure: { 500: 1 },
} as const satisfies Record<string, Weights>;

export type Mode = keyof typeof MODES;

/** Numbers from 0 up to 1, the same for the same seed: a Weyl sequence through an integer hash. */
export function createRandom(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** The function that turns a number from 0 up to 1 into a fate. */
export function oddsOf(mode: Mode | Weights): (roll: number) => Fate {
  if (typeof mode === 'string' && !Object.hasOwn(MODES, mode)) {
    throw new Error(`Unknown mode "${mode}". Use ${Object.keys(MODES).join(', ')}, or weights.`);
  }
  const weights: Weights = typeof mode === 'string' ? MODES[mode] : mode;
  for (const [fate, weight] of Object.entries(weights)) {
    if (!FATES.map(String).includes(fate))
      throw new Error(`Unknown fate "${fate}". Use ${FATES.join(', ')}.`);
    if (!Number.isFinite(weight) || weight < 0) throw new Error(`The weight of ${fate} must be 0 or more.`);
  }
  let total = 0;
  const bounds = FATES.map((fate) => (total += weights[fate] ?? 0));
  if (!total) throw new Error('At least one weight must be above 0.');
  return (roll) => FATES[bounds.findIndex((bound) => roll * total < bound)]!;
}
