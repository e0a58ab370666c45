const DAY = 86_400_000;

/** Gives the offsets, as `+02:00`, under which a zone's clocks show a time: none if they skip it, two if they repeat it. */
export type OffsetFinder = (wallTime: string) => string[];

export function offsetFinder(timeZone: string): OffsetFinder {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    throw new Error(`[formgrove] timeZone "${timeZone}" is not a time zone. Write it like "Europe/Berlin".`);
  }
  const offsetAt = (instant: number) => /[+-]\d\d:\d\d/.exec(format.format(instant))?.[0] ?? '+00:00';
  return (wallTime) => {
    const asUtc = Date.parse(`${wallTime}Z`);
    const nearby = new Set([offsetAt(asUtc - DAY), offsetAt(asUtc + DAY)]);
    return [...nearby].filter((offset) => offsetAt(Date.parse(wallTime + offset)) === offset);
  };
}
