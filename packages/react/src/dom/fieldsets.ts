import { isElement } from './events';

const DISABLED = 'fieldset[disabled]';

/** A disabled fieldset disables all that is in it, but for what is in its first legend. */
export function isInDisabledFieldset(element: unknown): boolean {
  if (!isElement(element)) return false;
  // The parent may be a form, whose own `closest` an input of that name hides.
  const fieldset = element.parentElement && element.closest.call(element.parentElement, DISABLED);
  if (!fieldset) return false;
  const legend = [...fieldset.children].find(({ tagName }) => tagName === 'LEGEND');
  return !legend?.contains(element) || isInDisabledFieldset(fieldset);
}

export const hasDisabledFieldset = (root: ParentNode): boolean => !!root.querySelector(DISABLED);

/** Calls back soon after a fieldset is disabled or enabled, or at once when asked to `catchUp`. */
export function watchFieldsets(root: Node, onChange: () => void): { catchUp(): void; stop(): void } {
  const hear = (records: MutationRecord[]) => {
    if (records.some(({ target }) => target.nodeName === 'FIELDSET')) onChange();
  };
  const observer = new MutationObserver(hear);
  observer.observe(root, { subtree: true, attributeFilter: ['disabled'] });
  return { catchUp: () => hear(observer.takeRecords()), stop: () => observer.disconnect() };
}
