// What a type of data says about a path. A path is followed step by step, and the paths of a type are never
// listed, so neither size nor recursion costs the compiler anything.

type Method = (...args: never[]) => unknown;

type MethodKeys<T> = { [Key in keyof T]-?: T[Key] extends Method ? Key : never }[keyof T];

/** An object with methods (a `Date`, a `File`) is one value, as a class instance is at run time. */
export type KindOf<T> = unknown extends T
  ? 'value' | 'list' | 'object'
  : T extends readonly unknown[]
    ? 'list'
    : T extends string | number | bigint | boolean | null | undefined
      ? 'value'
      : [MethodKeys<T>] extends [never]
        ? 'object'
        : 'value';

/** Data of which any part may be missing: a form's first value, or a group while it is being filled in. */
export type Draft<T, Depth extends 0[] = []> = T extends readonly unknown[]
  ? T[number][] extends T
    ? readonly Draft<T[number]>[]
    : // The compiler maps a tuple at once, so one that holds itself has to be cut short.
      Depth['length'] extends 4
      ? T
      : { readonly [Index in keyof T]: Draft<T[Index], [...Depth, 0]> }
  : KindOf<T> extends 'object'
    ? { [Key in keyof T]?: Draft<T[Key]> | null }
    : T;

/** The branches of a union that a path can go on into. */
type Groups<T> = T extends unknown ? (KindOf<T> extends 'value' ? never : T) : never;

/** What an open list holds after any items that it has in fixed places. */
type RestItem<List extends readonly unknown[]> = List extends readonly [unknown, ...infer Rest]
  ? RestItem<Rest>
  : List[number];

/** A row goes by its position or by its name, which is any `string` to the compiler. */
type RowAt<List extends readonly unknown[], Key> = string extends Key
  ? List[number]
  : Key extends `${number}`
    ? Key extends keyof List
      ? List[Key]
      : number extends List['length']
        ? RestItem<List>
        : never
    : never;

type MemberAt<T, Key> = Key extends keyof T
  ? T[Key]
  : Key extends `${infer Index extends number & keyof T}`
    ? T[Index]
    : never;

/** Of a union, what any of its branches has there. */
type Step<T, Key> = unknown extends T
  ? unknown
  : T extends readonly unknown[]
    ? RowAt<T, Key>
    : MemberAt<T, Key>;

/** Takes a step, and then the rest of the path, which starts with a dot or a bracket. */
type Continue<T, Key, Rest> = Rest extends ''
  ? Step<T, Key>
  : Walk<Groups<Step<T, Key>>, Rest extends `.${infer Keys}` ? Keys : Rest>;

type Bracketed<T, Path> = Path extends `["${infer Key}"]${infer Rest}`
  ? Continue<T, Key, Rest>
  : Path extends `['${infer Key}']${infer Rest}`
    ? Continue<T, Key, Rest>
    : Path extends `[${infer Key}]${infer Rest}`
      ? Continue<T, Key, Rest>
      : never;

type Walk<T, Path> = [T] extends [never]
  ? never
  : Path extends `[${string}`
    ? Bracketed<T, Path>
    : Path extends `${infer Key}.${infer Rest}`
      ? Key extends `${infer First}[${infer Bracket}`
        ? Continue<T, First, `[${Bracket}.${Rest}`>
        : Continue<T, Key, `.${Rest}`>
      : Path extends `${infer Key}[${infer Bracket}`
        ? Continue<T, Key, `[${Bracket}`>
        : Step<T, Path>;

/**
 * The type at a path: `never` if there is no such path, and `unknown` if it leads out of `T`.
 * `Root` is the data of the whole form, where that is known.
 */
export type TypeAt<T, Path extends string | number, Root = unknown> = Path extends ''
  ? T
  : Path extends '..' | `../${string}`
    ? unknown
    : Path extends `/${infer Rest}`
      ? TypeAt<Root, Rest>
      : Walk<T, Path extends `./${infer Rest}` ? Rest : `${Path}`>;

/** A type says nothing useful of a path that it lacks, or of one that it only knows to start as `null`. */
export type Known<Data> = unknown extends Data
  ? unknown
  : [NonNullable<Data>] extends [never]
    ? unknown
    : Data;

/** What reading gives: a field may be blank or not rendered, and a group incomplete. */
export type Read<Data> = Draft<Known<Data>> | null | undefined;

/** A key that would be read as a path is written as a literal one. */
type Spelling<Key> = Key extends `${string}${'.' | '[' | ']'}${string}` | `/${string}`
  ? `["${Key & string}"]`
  : Key extends string | number
    ? `${Key}`
    : never;

type NextSteps<T> = T extends readonly unknown[] ? '0' : Spelling<keyof T>;

/** The paths that agree with a wrong one for as long as it is right. An editor offers them as completions. */
export type NearPaths<T, Path, Done extends string = ''> = Path extends `${infer Head}.${infer Rest}`
  ? [Groups<Walk<T, Head>>] extends [never]
    ? `${Done}${NextSteps<T>}`
    : NearPaths<Groups<Walk<T, Head>>, Rest, `${Done}${Head}.`>
  : `${Done}${NextSteps<T>}`;

/** The path itself if `T` has it. Otherwise those that it may have been meant to be. */
export type CheckedPath<T, Path extends string | number, Root = unknown> = Path extends unknown
  ? [TypeAt<T, Path, Root>] extends [never]
    ? NoInfer<Path extends `/${infer Rest}` ? NearPaths<Root, Rest, '/'> : NearPaths<T, Path>>
    : Path
  : never;

/** Marks a node or a `ctx` that refuses the paths which `T` lacks. It exists only for the compiler. */
export interface Checked<T, Root = unknown> {
  readonly '~types'?: { readonly scope: T; readonly root: Root };
}

type TypesOf<Source> = '~types' extends keyof Source
  ? NonNullable<Source['~types']>
  : Source extends { getData(): infer T }
    ? { scope: T; root: 'submitCount' extends keyof Source ? T : unknown }
    : unknown;

/** The type at a path from a node or a `ctx`. */
export type TypeFrom<Source, Path extends string | number> =
  TypesOf<Source> extends { scope: infer T; root: infer Root } ? TypeAt<T, Path, Root> : unknown;

/** The paths that a node or a `ctx` takes: any, unless it is `Checked`. */
export type AllowedPath<T, Path extends string | number, Root> = unknown extends T
  ? Path
  : CheckedPath<T, Path, Root>;
