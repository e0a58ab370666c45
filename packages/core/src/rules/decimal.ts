/** A number as whole digits and a power of ten. In binary, 19.99 is no multiple of 0.01. */
export type Decimal = readonly [digits: bigint, power: number];

/** Reads a number, a bigint, a machine's text or a decimal library's object, with all its digits. */
export function decimalOf(value: unknown): Decimal | undefined {
  const [, whole, fraction = '', power = 0] =
    /^([+-]?\d{0,500})(?:\.(\d{1,500}))?(?:e([+-]?\d{1,3}))?$/i.exec(String(value)) ?? [];
  return /\d/.test(whole + fraction) ? [BigInt(whole + fraction), +power - fraction.length] : undefined;
}

/** The digits of some decimals, brought to one scale. */
export function aligned(...decimals: Decimal[]): bigint[] {
  const least = Math.min(...decimals.map(([, power]) => power));
  return decimals.map(([digits, power]) => digits * 10n ** BigInt(power - least));
}

/** Whether a value lies a whole number of steps from a base. */
export function isOnStep(value: Decimal, step: Decimal, base: Decimal = [0n, 0]): boolean {
  const [at, size, from] = aligned(value, step, base);
  return (at! - from!) % size! === 0n;
}
