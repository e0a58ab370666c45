/** Bounds on a post. They do not bound its bytes: set that where the body is read. */
export interface Limits {
  /** How many keys a name may have; `lines[0].quantity` has three. Default 32. It may be 256 characters long for each. */
  maxDepth?: number;
  /**
   * How many values a post may hold. Default 100,000. The bounds on its groups, its blanks, what is filled in for it
   * and the issues that a schema finds in it grow with this. At the default, a post is read in a heap of 256 MB.
   */
  maxEntries?: number;
  /** How many errors `parseSubmission` reports. Default 500. If there are more, one at `''` says so. */
  maxErrors?: number;
}

/** A post that cannot be read: its sender's fault, never the programmer's. */
export class PostError extends Error {}

/** Checks for one post, which throw a `PostError` naming the limit. */
export interface Guard {
  readonly maxErrors: number;
  depth(levels: number): void;
  nameLength(length: number): void;
  entries(count: number): void;
  /** The objects and lists that its names make. */
  groups(count: number): void;
  jsonGroups(count: number): void;
  issues(count: number): void;
  /** Adds a blank field or group, whose path is kept until the schema has had its say. */
  addBlank(path: string): void;
  /** Adds to what the post leaves out and the reader fills in. An unticked box is 1. */
  addFilled(weight: number): void;
}

export function guardLimits({ maxDepth = 32, maxEntries = 100_000, maxErrors = 500 }: Limits): Guard {
  for (const [name, limit] of Object.entries({ maxDepth, maxEntries, maxErrors })) {
    if (!(limit >= 1)) throw new Error(`[formgrove] ${name} is ${limit}. Give a number of 1 or more.`);
  }
  const atMost = (max: number, what: string) => (count: number) => {
    if (count > max) throw new PostError(`The form has more than ${max} ${what}.`);
  };
  let [blanks, filled] = [0, 0];
  return {
    maxErrors,
    depth(levels) {
      if (levels > maxDepth)
        throw new PostError(`The form is nested more than ${maxDepth} levels deep (maxDepth).`);
    },
    nameLength(length) {
      const max = maxDepth * 256;
      if (length > max)
        throw new PostError(`A name in the form is longer than ${max} characters (256 × maxDepth).`);
    },
    entries: atMost(maxEntries, 'entries (maxEntries)'),
    // A group takes two bytes to ask for and hundreds to build.
    groups: atMost(Math.min(4 * maxEntries, maxEntries + 50_000), 'groups (see maxEntries)'),
    jsonGroups: atMost(4 * maxEntries, 'groups (see maxEntries)'),
    issues: atMost(maxEntries + 25_000, 'errors (see maxEntries)'),
    addBlank(path) {
      if ((blanks += 1 + path.length / 100) > maxEntries + 25_000)
        throw new PostError('The form has too many blank fields and groups (see maxEntries).');
    },
    addFilled(weight) {
      if ((filled += weight) > 10 * (maxEntries + 1000))
        throw new PostError('The form leaves out too many rows and fields (see maxEntries).');
    },
  };
}
