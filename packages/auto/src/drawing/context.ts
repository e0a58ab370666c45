import type { AnyNode } from 'formgrove';
import { createContext, useContext } from 'react';
import type { PathKey } from '../core';
import type { Slot } from '../model/slot';
import type { AutoComponents, AutoField, AutoFields, Condition } from '../options';
import { ownValue } from '../schema/json';
import type { Opening } from '../schema/survey';

/** What one `AutoForm` tells all that it draws. */
export interface Drawing {
  fields: AutoFields | undefined;
  components: AutoComponents & Required<Pick<AutoComponents, 'Group' | 'Button' | 'ToolButton'>>;
  /** A Standard Schema does the checking, in its own words. */
  isStandard: boolean;
  opening: Opening;
  /** The form has an `action`, and so may be posted without JavaScript. */
  posts: boolean;
}

/** Where a value is drawn. */
export interface Place {
  /** As `fields` writes it. */
  path: string;
  /** The shapes and the schemas of the groups around it, to know a recursion by. */
  around: readonly unknown[];
  /** Whether the group around it is in the data. Observable. */
  isInData(): boolean;
}

/** A value that is about to be drawn. */
export interface Drawn extends Place {
  slot: Slot;
  /** Its saved value, or else its default. */
  start: unknown;
  label: string;
  description: string | undefined;
  /** The props that its node takes, whatever its kind. */
  common: {
    name: string;
    label: string;
    withEmpty?: true;
    disabled?: true;
    defaultValue?: object;
    inputFilter?: () => undefined;
  };
}

export const always = (): boolean => true;

export const DrawingContext = /* @__PURE__ */ createContext<Drawing | undefined>(undefined);

export const useDrawing = (): Drawing => useContext(DrawingContext)!;

export const settingsAt = (fields: AutoFields | undefined, path: string): AutoField =>
  ownValue(fields, path) ?? {};

/** Judges `visible` or `editable` for a child of a group. */
export function holds(condition: Condition | undefined, scope: AnyNode, name: PathKey): boolean {
  if (typeof condition !== 'function') return condition === undefined || !!condition;
  return !!condition({
    get: (path) => scope.get(path),
    get raw() {
      return scope.at(name)?.getValue();
    },
    get signal() {
      return new AbortController().signal;
    },
  });
}

/** Whether a group, or one around it, is disabled or read-only. */
export const isLocked = (node: AnyNode | undefined): boolean =>
  !!node &&
  !!(node.options.disabled || node.options.readOnly || isLocked(node.parent as AnyNode | undefined));
