export { Effect, effectOf } from './changes';
export * from './meaning';
export { mergeForList, mergeLayers, mergeShared, NO_PROPS } from './merge';
export { assertProps, failureFrom } from './misuse';
export type * from './options';
export { reachesForm, reachesInput } from './table';
export type * from './types';
export type { InputNote } from './notes';
