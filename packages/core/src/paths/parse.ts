/** One step of a path. A number was written as `[0]`; it is an index only if its container is a list. */
export type PathKey = string | number;

interface ParsedPath {
  /** The path starts at the root (`/a`). */
  absolute: boolean;
  /** How many groups it climbs first (`../../a`). */
  up: number;
  keys: PathKey[];
}

const PREFIX = /^(\/?)((?:\.\.(?:\/|$))*)(?:\.(?:\/|$))?/;
const STEP = /(\.?)([^.[\]]+)|\[(?:("(?:[^"\\]|\\.)*")|'([^']*)'|([^[\]"']+))\]/y;
const INDEX = /^(?:0|[1-9]\d{0,14})$/;

/** Whether a key could name a position in a list. */
export const isIndex = (key: PathKey): boolean => INDEX.test(String(key));

/** Splits `a.b`, `a[0][b]`, `a["x.y"]`, `../b` or `/b` into its steps. Returns nothing if it is malformed. */
export function tryParsePath(path: string): ParsedPath | undefined {
  const [prefix, root, climb] = PREFIX.exec(path)!;
  const keys: PathKey[] = [];
  for (let at = prefix.length; at < path.length; at = STEP.lastIndex) {
    STEP.lastIndex = at;
    const step = STEP.exec(path);
    if (!step) return undefined;
    const [, dot, bare, doubleQuoted, singleQuoted, bracketed] = step;
    if (bare) {
      // A dot stands between two keys, and nowhere else.
      if (!dot !== !keys.length) return undefined;
      keys.push(bare);
    } else if (bracketed) {
      keys.push(isIndex(bracketed) ? Number(bracketed) : bracketed);
    } else {
      try {
        keys.push(singleQuoted ?? (JSON.parse(doubleQuoted!) as string));
      } catch {
        return undefined;
      }
    }
  }
  return { absolute: !!root, up: Math.ceil(climb!.length / 3), keys };
}

/** Like `tryParsePath`, for a path written by a programmer: a malformed one throws. */
export function parsePath(path: PathKey): ParsedPath {
  const parsed = typeof path === 'number' ? { absolute: false, up: 0, keys: [path] } : tryParsePath(path);
  if (!parsed) {
    throw new Error(`[formgrove] "${path}" is not a path. Write a.b, a[0].b, or a["x.y"] for a literal key.`);
  }
  return parsed;
}
