import type { ArrayNode, ObjectNode } from 'formgrove/core';
import { forwardRef, type ReactNode } from 'react';
import { Value, Watch, When } from '../components/conditions';
import { ErrorMessage } from '../components/ErrorMessage';
import { type ArrayHelper, ArrayOf, ObjectOf } from '../components/groups';
import { Checkbox, Input, Radio, TextArea } from '../components/inputs';
import { Label } from '../components/Label';
import { Select } from '../components/Select';
import { Field } from '../field/Field';
import { assertRenderProp, useScope } from '../form/scope';
import type { Inputs, Row } from './scope';

interface GroupProps<Args extends unknown[]> {
  children?: ReactNode | ((...args: Args) => ReactNode);
}

interface RowsProps {
  name?: string | number;
  children: (scope: object, row: Row) => ReactNode;
}

/** Names are relative, so at run time one set of components serves every scope. */
function createScope(inputs: Inputs): object {
  const scope: object = {
    ...{ Field, Input, TextArea, Select, Checkbox, Radio, Value, Label, ErrorMessage, When, Watch },
    ObjectOf: forwardRef<ObjectNode, GroupProps<[object]>>(function TypedObjectOf(
      { children, ...props },
      ref,
    ) {
      return (
        <ObjectOf {...props} ref={ref}>
          {typeof children === 'function' ? <Watch>{() => children(scope)}</Watch> : children}
        </ObjectOf>
      );
    }),
    ArrayOf: forwardRef<ArrayNode, GroupProps<[readonly string[], ArrayHelper, object]>>(
      function TypedArrayOf({ children, ...props }, ref) {
        return (
          <ArrayOf {...props} ref={ref}>
            {typeof children === 'function' ? (names, helper) => children(names, helper, scope) : children}
          </ArrayOf>
        );
      },
    ),
    RowsOf: forwardRef<ArrayNode, RowsProps>(function RowsOf({ children, ...props }, ref) {
      assertRenderProp('RowsOf', children, useScope('RowsOf', props.name), props.name);
      return (
        <ArrayOf {...props} ref={ref}>
          {(names, helper) =>
            names.map((name, index) => (
              <ObjectOf key={name} name={name}>
                <Watch>{() => children(scope, { name, index, remove: helper.removeBy(name), helper })}</Watch>
              </ObjectOf>
            ))
          }
        </ArrayOf>
      );
    }),
    ...inputs,
  };
  return scope;
}

const NO_INPUTS: Inputs = {};

const scopes = /* @__PURE__ */ new WeakMap<Inputs, object>();

/** The same inputs give the same components, so that React keeps them mounted through a hot reload. */
export function scopeWith(inputs = NO_INPUTS): object {
  if (!scopes.has(inputs)) scopes.set(inputs, createScope(inputs));
  return scopes.get(inputs)!;
}
