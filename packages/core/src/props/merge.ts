import type { Props } from './options';

export const NO_PROPS: Props = Object.freeze({});

/** Later sources win, except with `undefined`. */
function overlay<T extends object>(sources: readonly (T | undefined)[]): T {
  const entries = sources.flatMap((source) => Object.entries(source ?? {}));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

/** The props of a node that several components share: radios, or two views of one field. The first wins. */
export function mergeShared(all: readonly Props[]): Props {
  if (all.length < 2) return all[0] ?? NO_PROPS;
  const checked = all.find((props) => props.defaultChecked);
  return {
    ...overlay([...all].reverse()),
    ...(checked && { defaultChecked: true, value: checked.value }),
    required: all.find((props) => props.required)?.required,
    disabled: all.every((props) => props.disabled),
    readOnly: all.every((props) => props.readOnly),
  };
}

/** The props of a list. Its checkboxes attach to it too, and bring it only their default. */
export function mergeForList(all: readonly Props[]): Props {
  const own = mergeShared(all.filter(({ type }) => type !== 'checkbox'));
  const ticked = all.filter((box) => box.defaultChecked).map((box) => box.value);
  return ticked.length ? { ...own, defaultValue: ticked, defaultChecked: true } : own;
}

/** The props of a form, from its config, its options and its component. Messages are laid over one by one. */
export function mergeLayers(layers: readonly (Props | undefined)[]): Props {
  const catalogues = layers.map((layer) => layer?.messages);
  return { ...overlay(layers), messages: catalogues.some(Boolean) ? overlay(catalogues) : undefined };
}
