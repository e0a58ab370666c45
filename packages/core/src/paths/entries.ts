// These names hold a bare slash, which no written path does, so no field can collide with them.

/** The posted entry that holds the whole data as JSON. */
export const DATA_ENTRY = 'formgrove/data';

/** The posted entry that stands in for it in a plain post: JSON with an `InputNote` for each name that needs one. */
export const NOTES_ENTRY = 'formgrove/notes';

/** In that JSON a file stands as `{ [FILE_KEY]: [name, n] }`: the n-th posted entry of that name. */
export const FILE_KEY = 'formgrove/file';

/** Marks the result of `parseFormData`, in which a box that is not ticked has no key. */
export const POSTED = /* @__PURE__ */ Symbol.for('formgrove.posted');
