// What a type of data says about the names in one scope. Only `Draft` looks more than one level down, and
// it does so lazily, so neither size nor recursion costs the compiler anything.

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

/** The branches of a union that are of one kind. */
export type Branch<T, Kind> = T extends unknown ? (Kind extends KindOf<T> ? T : never) : never;

/** Data of which any part may be missing: a form's first value, or a group while it is being filled in. */
export type Draft<T> = T extends readonly unknown[]
  ? { readonly [Index in keyof T]: Draft<T[Index]> }
  : KindOf<T> extends 'object'
    ? { [Key in keyof T]?: Draft<T[Key]> | null }
    : T;

/** Rules do not run on an empty field. */
export type Filled<T> = unknown extends T ? unknown : NonNullable<T>;

export type ItemOf<T> = unknown extends T ? unknown : T extends readonly (infer Item)[] ? Item : never;

/** A key that would be read as a path is written as a literal one. */
type Spelling<Key> = Key extends `${string}${'.' | '[' | ']'}${string}` | `/${string}`
  ? `["${Key & string}"]`
  : Key extends number
    ? Key | `${Key}`
    : Key extends `${infer Index extends number}`
      ? Key | Index
      : Key & string;

type KeysOf<T> = T extends readonly unknown[] ? Exclude<keyof T, keyof unknown[]> : keyof T;

/** A list of any length, unlike a tuple. */
type IsOpenList<T> = T extends readonly unknown[] ? (number extends T['length'] ? true : false) : false;

type At<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

type AnyName<Data> = { [name: string]: Data; [position: number]: Data };

/** The data behind each name of a scope. Of a union, those of all its branches. */
export type Members<T> = unknown extends T
  ? AnyName<unknown>
  : true extends IsOpenList<T>
    ? AnyName<ItemOf<T>>
    : { [Key in KeysOf<T> as Spelling<Key>]: At<T, Key> };

/**
 * The condition always holds.
 * It makes the compiler remember the keys, which it would list anew for each field.
 */
export type NameOf<T> = [T] extends [unknown] ? keyof Members<T> & (string | number) : never;

export type DataAt<T, Name> = Name extends NameOf<T> ? Members<T>[Name] : never;
