// What the React entry needs of core beyond its public API. None of it is in the published types.
export { isToggle } from './data/reading';
export { misuse, quote, warnOnce } from './values';
export { KIT_PROPS } from './nodes/attachments';
export { Flag, Mark } from './nodes/bits';
export { find } from './nodes/navigate';
export { DATA_ENTRY, FILE_KEY, isBareKey, isIndex, joinPath, tryParsePath } from './paths';
export { contextFor } from './validation/context';
export { errorFor, isShown, ownFailuresOf, walkFailures } from './validation/errors';
export { isUnsettled, reveal } from './validation/reveal';
export { messageFor } from './validation/messages';
export { isEqual, isSameChoice, isUnchanged, choiceText } from './values';
export { isObject, isPlain, toList } from './values';

export type { Attachment } from './nodes/attachments';
export type { Surface } from './nodes/FormNode';
export type { GroupNode } from './nodes/GroupNode';
export type { Kind, TreeNode } from './nodes/TreeNode';
export type { AnyOptions } from './options';
export type { Failure } from './validation/failure';
