import type { ArrayNode, ObjectNode } from 'formgrove/core';
import type { JSXElementConstructor, ReactNode, Ref, RefAttributes } from 'react';
import type { ErrorMessageProps } from '../components/ErrorMessage';
import type { ArrayHelper, ArrayOfProps, ObjectOfProps } from '../components/groups';
import type { LabelProps } from '../components/Label';
import type { Draft } from '../core';
import type { Branch, DataAt, Filled, ItemOf, NameOf } from './data';
import type { BuiltInInputs, CustomInputs, Is } from './inputs';
import type { ByName, GroupData, Named, TypedContext } from './props';
import type { CheckedWatch } from './reading';

/** Custom inputs, by the names that they are to have in each scope. */
export type Inputs = Record<string, JSXElementConstructor<never>>;

export type NoInputs = Record<never, never>;

type GroupKeys = keyof GroupData<unknown, unknown> | 'name' | 'children';

/** A group on a name that does not fit is one error, not one more for each name inside it. */
type OrUnknown<Data> = [Data] extends [never] ? unknown : Data;

type Objects<T, Name> = OrUnknown<Branch<Filled<DataAt<T, Name>>, 'object'>>;

type Lists<T, Name> = OrUnknown<Branch<Filled<DataAt<T, Name>>, 'list'>>;

interface ObjectGroup<Data, T, Custom> extends Omit<ObjectOfProps, GroupKeys>, GroupData<Data, T> {
  ref?: Ref<ObjectNode<Data>>;
  /** A function gets the components for this object's keys. */
  children?: ReactNode | ((scope: TypedScope<Data, Custom>) => ReactNode);
}

interface RowHelper<Item> extends Omit<ArrayHelper, 'push' | 'insert' | 'replace'> {
  /** As an event handler it adds a blank row. */
  push: (value?: Draft<Item> | { preventDefault(): void }) => void;
  insert: (index: number, value?: Draft<Item>) => void;
  replace: (values: readonly Draft<Item>[]) => void;
}

interface List<Data, T> extends Omit<ArrayOfProps, GroupKeys | 'defaultItem'>, GroupData<Data, T> {
  ref?: Ref<ArrayNode<ItemOf<Data>>>;
  defaultItem?: Draft<ItemOf<Data>> | (() => Draft<ItemOf<Data>>);
}

interface ListGroup<Data, T, Custom> extends List<Data, T> {
  /** A function gets the rows' names, the list's operations, and the components for its rows. */
  children?:
    | ReactNode
    | ((
        names: readonly string[],
        helper: RowHelper<ItemOf<Data>>,
        rows: TypedScope<unknown extends Data ? unknown[] : Data, Custom>,
      ) => ReactNode);
}

/** One row of a `RowsOf`. */
export interface Row<Helper = ArrayHelper> {
  /** It stays with the row, wherever that moves. */
  readonly name: string;
  readonly index: number;
  /** Removes this row: `onClick={remove}`. */
  readonly remove: () => void;
  /** The operations on the whole list. */
  readonly helper: Helper;
}

interface RowsGroup<Data, T, Custom> extends List<Data, T> {
  /** Draws one row, with the components for its keys. */
  children: (
    scope: TypedScope<OrUnknown<Branch<Filled<ItemOf<Data>>, 'object'>>, Custom>,
    row: Row<RowHelper<ItemOf<Data>>>,
  ) => ReactNode;
}

interface BuiltIn<T, Custom, Root> extends BuiltInInputs<T>, CheckedWatch<T, Root> {
  ObjectOf: <Name extends string | number = NameOf<T>>(
    props: ByName<
      Name,
      Named<T, Name, Is<DataAt<T, Name>, 'object'>, 'is not an object, so it cannot be an ObjectOf'> &
        ObjectGroup<Objects<T, Name>, T, Custom>
    >,
  ) => ReactNode;
  ArrayOf: <Name extends string | number = NameOf<T>>(
    props: ByName<
      Name,
      Named<T, Name, Is<DataAt<T, Name>, 'list'>, 'is not a list, so it cannot be an ArrayOf'> &
        ListGroup<Lists<T, Name>, T, Custom>
    >,
  ) => ReactNode;
  /**
   * A list of objects: an `ArrayOf` with an `ObjectOf` for each row. It takes the props of `ArrayOf`.
   *
   * @example
   * <F.RowsOf name="lines">{(Line) => <Line.Input name="sku" />}</F.RowsOf>
   */
  RowsOf: <Name extends string | number = NameOf<T>>(
    props: ByName<
      Name,
      Named<
        T,
        Name,
        Is<ItemOf<DataAt<T, Name>>, 'object'>,
        'is not a list of objects, so it cannot be a RowsOf'
      > &
        RowsGroup<Lists<T, Name>, T, Custom>
    >,
  ) => ReactNode;
  Label: <Name extends string | number = NameOf<T>>(
    props: ByName<Name, Omit<LabelProps, 'name'> & RefAttributes<HTMLLabelElement> & Partial<Named<T, Name>>>,
  ) => ReactNode;
  ErrorMessage: <Name extends string | number = NameOf<T>>(
    props: ByName<
      Name,
      Omit<ErrorMessageProps, 'name'> & RefAttributes<HTMLSpanElement> & Partial<Named<T, Name>>
    >,
  ) => ReactNode;
  When: (props: { test: (ctx: TypedContext<T>) => unknown; children?: ReactNode }) => ReactNode;
}

/** The components for the names in one object or list, whose data is `T`. `Root` is the whole form's, if known. */
export type TypedScope<T, Custom = NoInputs, Root = unknown> = Omit<
  BuiltIn<T, Custom, Root>,
  string extends keyof Custom ? never : keyof Custom
> &
  CustomInputs<T, Custom>;
