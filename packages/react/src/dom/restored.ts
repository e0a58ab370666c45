import { restoreDefault } from './defaults';

// On a reload, Firefox puts the old page's values into the controls at the same positions in the new one,
// though the record may have changed or its rows moved. At hydration, that looks like early typing.

function mayHaveRestored(view: Window | null): boolean {
  if (!view || !('mozInnerScreenX' in view)) return false;
  const [load] = view.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  // Going back to a page from the cache restores the values that belong to it.
  return load?.type === 'reload' || (load?.type === 'back_forward' && load.transferSize > 0);
}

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
  // A password manager leaves no mark. An `input`, unlike the other controls, is restored only if edited.
  return control.tagName === 'INPUT' && (control.type === 'password' || !!control.autocomplete);
}

/** Takes a value that the browser may have restored out of a control that is being hydrated. */
export function undoRestoredValue(control: HTMLElement): void {
  if (mayHaveRestored(control.ownerDocument.defaultView) && !isAccountedFor(control as HTMLInputElement)) {
    restoreDefault(control);
  }
}
