export { type Build, settleBlanks, validateAsIs } from './blanks';
export { converse } from './converse';
export { type Issue, showsCoercion } from './issues';
export { validateWithOmitted } from './omitted';
export type { Outcome } from './round';
export { AS_IT_IS, type Blank } from './Trial';
