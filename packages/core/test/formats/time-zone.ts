import { runInThisContext } from 'node:vm';

// Jest gives tests a copy of `process.env`. Only a write to the real one changes the time zone.
const env = runInThisContext('process.env');

export function inTimeZone<T>(timeZone: string, run: () => T): T {
  const before = env.TZ;
  env.TZ = timeZone;
  try {
    return run();
  } finally {
    if (before === undefined) delete env.TZ;
    else env.TZ = before;
  }
}
