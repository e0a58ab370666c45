// What a type of data says about the names in one scope.
import type { KindOf, TypeAt } from '../core';

/** The branches of a union that are of one kind. */
export type Branch<T, Kind> = T extends unknown ? (Kind extends KindOf<T> ? T : never) : never;

/** Rules do not run on an empty field. */
export type Filled<T> = unknown extends T ? unknown : NonNullable<T>;

export type ItemOf<T> = unknown extends T ? unknown : T extends readonly (infer Item)[] ? Item : never;

type PathLike = `${string}${'.' | '[' | ']'}${string}` | `/${string}`;

/** A key that would be read as a path is written as a literal one. */
type Spelling<Key> = Key extends PathLike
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
    : // Renaming keys is slow, and few types have one that needs it.
      [Extract<KeysOf<T>, PathLike | `${number}` | number | symbol>] extends [never]
      ? { [Key in KeysOf<T>]: At<T, Key> }
      : { [Key in KeysOf<T> as Spelling<Key>]: At<T, Key> };

/**
 * The condition always holds.
 * It makes the compiler remember the keys, which it would list anew for each field.
 */
export type NameOf<T> = [T] extends [unknown] ? keyof Members<T> & (string | number) : never;

/** The names of several steps, such as `address.city`, among some. Nothing is known of one that leads out of the scope. */
export type DottedOnly<Name> = Name extends `${string}${'.' | '['}${string}`
  ? Name extends `${'../' | '/'}${string}`
    ? never
    : Name
  : never;

/** The type at a dotted name, or `never`. */
export type DottedAt<T, Name> = TypeAt<T, DottedOnly<Name>>;

/**
 * The data behind a name. A dictionary or a list takes any name, be it no path of its type.
 * A misspelt one is one error, not one more for each prop that depends on the data.
 */
export type DataAt<T, Name> = Name extends unknown
  ? [DottedAt<T, Name>] extends [never]
    ? Name extends NameOf<T>
      ? Members<T>[Name]
      : unknown
    : DottedAt<T, Name>
  : never;
