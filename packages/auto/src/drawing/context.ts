import { type AnyNode, type ObjectNode, useWatch } from 'formgrove';
import { createContext, useContext } from 'react';
import type { Slot } from '../data/presence';
import type { AutoComponents, AutoField, AutoFields, Condition } from '../options';
import { type Keywords, ownValue } from '../schema/json';

/** What one `AutoForm` tells all that it draws. */
export interface Drawing {
  fields: AutoFields | undefined;
  components: AutoComponents & Required<Pick<AutoComponents, 'Field' | 'Group' | 'Button'>>;
  isStrict: boolean;
  /** Tells the programmer, once and in development only. */
  report(message: string): void;
}

/** Where a value is drawn. */
export interface Place {
  name: string;
  /** As `fields` writes it. */
  path: string;
  /** The objects around it, to know a recursion by. */
  ancestors: readonly (Keywords | undefined)[];
}

/** A value that is about to be drawn. */
export interface Drawn extends Place {
  slot: Slot;
  label: string;
  description: string | undefined;
  descriptionId: string | undefined;
  /** The props that its node takes, whatever its kind. */
  common: { name: string; label: string; withEmpty?: true; disabled?: true; defaultValue?: object };
}

export const DrawingContext = /* @__PURE__ */ createContext<Drawing | undefined>(undefined);

export const useDrawing = (): Drawing => useContext(DrawingContext)!;

export const settingsAt = (fields: AutoFields | undefined, path: string): AutoField =>
  ownValue(fields, path) ?? {};

/** Judges `visible` or `editable` for a child of a group. */
export function holds(condition: Condition | undefined, scope: ObjectNode, name: string): boolean {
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

const isLocked = (node: AnyNode | undefined): boolean =>
  !!node &&
  !!(node.options.disabled || node.options.readOnly || isLocked(node.parent as AnyNode | undefined));

/** Whether the enclosing group, or one around it, is disabled or read-only. */
export const useIsLocked = (): boolean => useWatch(isLocked);
