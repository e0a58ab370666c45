import { restoreDefault } from './defaults';
import { isElement } from './events';

// On a reload, Firefox puts the old page's values into the controls at the same positions in the new one,
// though the record may have changed or its rows moved. Chromium does so on going back to a page that it has
// to fetch again. At hydration, that looks like early typing.

const loadOf = (view: Window) =>
  view.performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined;

/** Going back to a page from the cache is harmless: the values that are restored belong to it. */
function wasFetchedAgain(view: Window): boolean {
  const load = loadOf(view);
  return load?.type === 'back_forward' && load.transferSize > 0;
}

const mayHaveRestored = (view: Window | null) =>
  !!view && (wasFetchedAgain(view) || ('mozInnerScreenX' in view && loadOf(view)?.type === 'reload'));

/** Whether the person or autofill accounts for what a control holds. */
function isAccountedFor(control: HTMLInputElement): boolean {
  if (control.type === 'radio') {
    if (control.checked === control.defaultChecked) return true;
    // A click on one radio changes the others of its group too.
    const radios = (control.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(
      `[name="${CSS.escape(control.name)}"]:checked:is(:user-valid,:user-invalid)`,
    );
    return [...radios].some(({ form }) => form === control.form);
  }
  if (control.matches(':user-valid,:user-invalid,:autofill')) return true;
  if (control.tagName === 'SELECT' || control.type === 'checkbox') return false;
  // Text counts as the person's only once they leave it.
  if (control.matches(':focus') && navigator.userActivation?.hasBeenActive) return true;
  // A password manager leaves no mark. One line of text is restored only if it was edited.
  return control.type === 'password' || (/^(text|email|tel)$/.test(control.type) && !!control.autocomplete);
}

/** Takes a value that the browser may have restored out of a control. */
export function undoRestoredValue(control: unknown): void {
  if (!isElement(control)) return;
  if (mayHaveRestored(control.ownerDocument.defaultView) && !isAccountedFor(control as HTMLInputElement)) {
    restoreDefault(control);
  }
}

/**
 * Chromium restores just before `load`, with no event, when React may have rendered already.
 * Returns the function that stops waiting for that.
 */
export function afterLateRestore(view: Window, undo: () => void): () => void {
  const onLoad = () => wasFetchedAgain(view) && undo();
  view.addEventListener('load', onLoad);
  return () => view.removeEventListener('load', onLoad);
}
