export const MIN_LENGTH = 3;
export const MESSAGES = { required: 'Required', minLength: 'Too short' };
export const COLUMNS = ['a', 'b', 'c'];

/** The rule of every field, for subjects that take a function. */
export function errorOf(text) {
  if (!text) return MESSAGES.required;
  return text.length < MIN_LENGTH ? MESSAGES.minLength : undefined;
}

/** A flat zod schema's first message per field. */
export function errorsBySchema(schema, values) {
  const errors = {};
  for (const { path, message } of schema.safeParse(values).error?.issues ?? []) errors[path[0]] ??= message;
  return errors;
}
