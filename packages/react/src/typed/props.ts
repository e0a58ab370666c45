import type { Context, FieldOptions, ObjectOptions } from 'formgrove/core';
import type { Checked, Draft, NearPaths, Read, TypeAt } from '../core';
import type { DataAt, DottedAt, DottedOnly, Filled, ItemOf, NameOf } from './data';

type Relative<Scope> = `${'/' | './' | '../'}${string}` | `${NameOf<Scope>}${'.' | '['}${string}`;

/**
 * `ctx` in a scope. It knows the paths in that scope; the data at any other is `unknown` unless it is named.
 */
export interface TypedContext<Scope> extends Omit<Context, 'get'>, Checked<Scope> {
  get<Name extends NameOf<Scope> & string>(path: Name): Draft<DataAt<Scope, Name>> | null | undefined;
  get<Path extends Relative<Scope>, Cast = never>(path: Path): Read<TypeAt<Scope, Path>> | Cast;
  get<Data>(path: Relative<Scope>): Data;
}

type Rules<Rule> = Rule | readonly (Rule | false | null | undefined)[];

type FieldRule<Data, Scope> = (data: Data, ctx: TypedContext<Scope>) => unknown;

/**
 * A group's rules also run while it is incomplete.
 * Being a method, one may still be annotated with the whole type.
 */
type GroupRule<Data, Scope> = { rule(data: Draft<Data>, ctx: TypedContext<Scope>): unknown }['rule'];

interface RuleProps<Rule, Scope> {
  required?: boolean | ((ctx: TypedContext<Scope>) => unknown);
  validation?: Rules<Rule>;
  asyncValidation?: Rules<Rule>;
  warning?: Rules<Rule>;
}

type FormatOf<Data> = unknown extends Data
  ? FieldOptions['format']
  : Data extends readonly (infer Item)[]
    ? ScalarFormat<Item>
    : ScalarFormat<Data>;

type ScalarFormat<Data> = Data extends number
  ? 'integer' | 'number'
  : Data extends boolean
    ? 'boolean'
    : Data extends string
      ? 'string' | 'date' | 'time' | 'dateTime'
      : never;

/** A value, or a function that follows other fields. */
export type ValueOrGetter<Data, Scope> =
  | (unknown extends Data ? string | number | bigint | boolean | object : Data)
  | null
  | ((ctx: TypedContext<Scope>) => Data | null | undefined);

/** The props of a field that depend on its data. */
export interface FieldData<Data, Scope> extends RuleProps<FieldRule<Filled<Data>, Scope>, Scope> {
  defaultValue?: ValueOrGetter<Data, Scope>;
  format?: FormatOf<Data>;
  formatFunc?: (text: string) => Data | null | undefined;
  enum?: readonly (Data | ItemOf<Data>)[];
  preValidate?: (data: Filled<Data>) => Data;
  outputFilter?: (data: [Data] extends [string | undefined] ? Filled<Data> : Filled<Data> | null) => unknown;
}

/** The props of a group that depend on its data. */
export interface GroupData<Data, Scope>
  extends RuleProps<GroupRule<Data, Scope>, Scope>, Pick<ObjectOptions<Draft<Data>>, 'onChange'> {
  preValidate?: (data: Draft<Data>) => Draft<Data>;
  outputFilter?: (data: Draft<Data>) => unknown;
}

interface NameProp<Name> {
  name: Name;
}

/**
 * A component's `Props`, which depend on its name. The last branch is never taken: the compiler infers the name, and
 * any `Others`, from it. The `infer` keeps it out of `Props` until then, which it would work out for all names at once.
 *
 * `Props` should not mention a name that fits. They are then put together once per type of data, not once per field.
 */
export type ByName<Name, Props, Others = unknown> = [Name] extends [string | number]
  ? Props extends infer Known extends object
    ? Known
    : never
  : NameProp<Name> & Others;

/** Those of some names that are neither a key of the scope nor a path in it. */
type Missing<Scope, Name> =
  Name extends NameOf<Scope> ? never : [DottedAt<Scope, Name>] extends [never] ? Name : never;

/**
 * A name that exists is taken as it is. For any other, these are the names that it may have been meant to be.
 * No branch is a bare `NameOf`, which the compiler would work out anew for each field.
 */
type CheckedName<Scope, Name> = [DottedOnly<Name>] extends [never]
  ? NameProp<NameOf<Scope>>
  : [Missing<Scope, Name>] extends [never]
    ? NameProp<string | number>
    : NameProp<NameOf<Scope> | NearPaths<Scope, DottedOnly<Name>>>;

type Unfit<Scope, Name extends string | number, Fault extends string> = [DottedOnly<Name>] extends [never]
  ? `${[Scope] extends [readonly unknown[]] ? 'This row' : Name} ${Fault}`
  : [DottedAt<Scope, Name>] extends [never]
    ? NearPaths<Scope, Name>
    : `${Name} ${Fault}`;

/**
 * The `name` prop; only in a list may it be left out. One that does not fit is asked to be the sentence that
 * says why, which so reaches the compiler's message.
 */
export type Named<
  Scope,
  Name extends string | number,
  Fits = true,
  Fault extends string = '',
> = true extends Fits
  ? [Scope] extends [readonly unknown[]]
    ? Partial<NameProp<NameOf<Scope>>>
    : CheckedName<Scope, Name>
  : NameProp<Unfit<Scope, Name, Fault>>;
