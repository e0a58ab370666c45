/** Rewrites a text. Given its own result, it must change nothing more. */
export type Transform = (text: string) => string;

// A sigma that was last when it was typed has taken its final form.
export const lowercase: Transform = (text) => text.toLowerCase().replace(/ς(?=\p{L})/gu, 'σ');

export const uppercase: Transform = (text) => text.toUpperCase();

/** Capitalises each word and leaves its other letters alone, so that McDonald can be typed. */
export const titlecase: Transform = (text) =>
  text.replace(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu, (word) => word.replace(/^./u, uppercase));

/** A slug whose ends are still open. Only Latin letters lose their marks: other scripts spell with them. */
export const hyphenate: Transform = (text) =>
  lowercase(text.normalize('NFKD'))
    .replace(/([a-z])\p{M}+/gu, '$1')
    .normalize()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-');

/** Turns "Crème brûlée!" into "creme-brulee". A hyphen at the end stays until the field is left. */
export const slug: Transform = (text) => hyphenate(text).replace(/^-|-$/g, '');

/**
 * Takes out every match, with or without the `g` flag.
 *
 * @example
 * <TextInput name="code" transform={remove(/\s/)} />
 */
export function remove(pattern: RegExp): Transform {
  const every = new RegExp(pattern, `${pattern.flags?.replace(/[gy]/g, '') ?? ''}g`);
  return (text) => text.replace(every, '');
}
