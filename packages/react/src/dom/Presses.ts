// A press can end without a `mouseup`: in a drag, a context menu or a select's native list.
const ENDINGS = ['mouseup', 'dragend', 'contextmenu', 'keydown', 'mousemove', 'change'];

/**
 * Holds work back while a mouse button is down. Pressing a button blurs a field; if its error appeared
 * then, the button would move from under the pointer and the click would be lost.
 */
export class Presses {
  private waiting: (() => void)[] | undefined;

  /** Returns the function that stops watching. */
  watch(page: Document): () => void {
    const listen = (method: 'addEventListener' | 'removeEventListener') =>
      ENDINGS.forEach((type) => page[method](type, end, true));
    const start = () => {
      this.waiting ??= [];
      listen('addEventListener');
    };
    const end = (event?: Event) => {
      if (event?.type === 'mousemove' && (event as MouseEvent).buttons) return;
      // The field that loses focus to the press fires a `change` of its own.
      if (event?.type === 'change' && (event.target as Element).tagName !== 'SELECT') return;
      const { waiting } = this;
      this.waiting = undefined;
      listen('removeEventListener');
      waiting?.forEach((work) => work());
    };
    page.addEventListener('mousedown', start, true);
    return () => {
      page.removeEventListener('mousedown', start, true);
      end();
    };
  }

  afterRelease(work: () => void): void {
    if (this.waiting) this.waiting.push(work);
    else work();
  }
}
