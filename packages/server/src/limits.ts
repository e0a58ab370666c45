/** Bounds on a post. They do not bound its bytes: set that where the body is read. */
export interface Limits {
  /** How many keys a name may have; `lines[0].quantity` has three. Default 32. It may be 256 characters long for each. */
  maxDepth?: number;
  /** How many values a post may hold. Default 100,000. Its names may make four groups or lists for each. */
  maxEntries?: number;
}

/** A post that cannot be read: its sender's fault, never the programmer's. */
export class PostError extends Error {}

export interface Guard {
  depth(levels: number): void;
  nameLength(length: number): void;
  entries(count: number): void;
  groups(count: number): void;
}

/** Gives checks that throw a `PostError` naming the limit. */
export function guardLimits({ maxDepth = 32, maxEntries = 100_000 }: Limits): Guard {
  for (const [name, limit] of Object.entries({ maxDepth, maxEntries })) {
    if (!(limit >= 1)) throw new Error(`[formgrove] ${name} is ${limit}. Give a number of 1 or more.`);
  }
  return {
    depth(levels) {
      if (levels > maxDepth)
        throw new PostError(`The form is nested more than ${maxDepth} levels deep (maxDepth).`);
    },
    nameLength(length) {
      const max = maxDepth * 256;
      if (length > max)
        throw new PostError(`A name in the form is longer than ${max} characters (256 × maxDepth).`);
    },
    // A group takes two bytes to ask for and hundreds to build.
    groups(count) {
      const max = maxEntries * 4;
      if (count > max) throw new PostError(`The form has more than ${max} groups (4 × maxEntries).`);
    },
    entries(count) {
      if (count > maxEntries)
        throw new PostError(`The form has more than ${maxEntries} entries (maxEntries).`);
    },
  };
}
