export { check } from './check';
export type { EditListener } from './Edits';
export { createForm, FormNode } from './FormNode';
export { type FormTree, treeOf } from './FormTree';
export type { Surface } from './Surface';
