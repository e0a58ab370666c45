// All that the kit's other packages may use of the tree beyond its public API. None of it is in the published types.
import { describe, find, messageFor, reveal } from './nodes';
import { controlsOf } from './seam/controls';
import { commit, Link } from './seam/Link';
import { notesOf } from './seam/notes';
import { Status } from './seam/Status';

/** For the React layer. */
export const internal = { commit, controlsOf, describe, find, Link, messageFor, notesOf, reveal, Status };

export type { Link, Status };
export type { Surface } from './form';
export type { Condition } from './nodes';

/** For the editor. It stands apart, so that a form without one does not bundle it. */
export { edits } from './seam/edits';
