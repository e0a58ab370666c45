// What this package takes from core beyond its public API: the door to the tree, and helpers that hold no state.
import {
  type ArrayNode,
  internal,
  type Link as CoreLink,
  type ObjectNode,
  type Status as CoreStatus,
} from 'formgrove/core';

/** @internal */
export const { commit, controlsOf, describe, find, Link, messageFor, notesOf, reveal, Status } = internal;
export type Link = CoreLink;
export type Status = CoreStatus;
export type { Condition, Surface } from 'formgrove/core';

export type GroupNode = ObjectNode | ArrayNode;

export {
  DATA_ENTRY,
  FILE_KEY,
  formatPath,
  isBareKey,
  isIndex,
  joinPath,
  NOTES_ENTRY,
  tryParsePath,
} from '../../core/src/paths';
export type {
  Checked,
  CheckedPath,
  Draft,
  KindOf,
  NearPaths,
  Read,
  TypeAt,
  TypeFrom,
} from '../../core/src/paths';
export { isCheckable, isToggle, type Props, reachesForm, reachesInput } from '../../core/src/props';
export { createAtom, newReaction, untracked } from '../../core/src/reactive/lenient';
export { arrangeChoices, includesChoice } from '../../core/src/reading';
export {
  choiceText,
  isEmpty,
  isObject,
  isPlain,
  isSameChoice,
  isUnchanged,
  misuse,
  quote,
  toList,
  warnOnce,
} from '../../core/src/values';
