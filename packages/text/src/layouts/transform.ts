import { hyphenate, slug, type Transform } from '../transforms';
import { applied, type Layout, type Typed } from './Layout';

function rewrite({ value, caret }: Typed, transform: Transform): Typed {
  const [before, after] = [value.slice(0, caret), value.slice(caret)];
  if (transform === slug) {
    // A hyphen on either side of the caret may be about to get its word.
    const head = hyphenate(before).replace(/^-/, '');
    return { value: head + hyphenate(after), caret: head.length };
  }
  const result = transform(value);
  const position = result.endsWith(after) ? result.length - after.length : transform(before).length;
  return { value: result, caret: Math.min(position, result.length) };
}

export function transformLayout(transforms: readonly Transform[]): Layout {
  const settle = (value: string) => transforms.reduce((text, transform) => transform(text), value);
  return {
    edit: (edit) => transforms.reduce(rewrite, applied(edit)),
    settle,
    show: (value) => value,
    props: { preFormat: (value) => (typeof value === 'string' ? settle(value) : value) },
  };
}
