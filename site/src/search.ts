import { element } from './element';
import type { Search } from './search-index';

const [BEFORE, EXCERPT] = [30, 150];

/** A script, since a page that was opened from disk may not fetch. */
const loadIndex = (manual: URL) =>
  new Promise<Search>((resolve, reject) => {
    const script: HTMLScriptElement & { search?: Search } = element('script', {
      src: new URL('assets/search.js', manual).href,
      onload: () => resolve(script.search!),
      onerror: reject,
    });
    document.head.append(script);
  });

/** The text around the first word that was found, with those words marked. Terms hold only letters and digits. */
function excerptOf(text: string, terms: string[]) {
  const found = new RegExp(`(${terms.toSorted((a, b) => b.length - a.length).join('|')})`, 'i');
  const start = text.lastIndexOf(' ', text.search(found) - BEFORE) + 1;
  const excerpt =
    (start > 0 ? '… ' : '') + text.slice(start, start + EXCERPT) + (text.length > start + EXCERPT ? '…' : '');
  return excerpt.split(found).map((part, index) => (index % 2 ? element('mark', {}, part) : part));
}

export function setUpSearch(manual: URL) {
  const dialog = document.querySelector('dialog.search') as HTMLDialogElement;
  const input = dialog.querySelector('input')!;
  const status = dialog.querySelector('[role=status]')!;
  const list = dialog.querySelector<HTMLElement>('[role=listbox]')!;
  let loading: Promise<Search> | undefined;
  let selected = 0;

  function select(index: number) {
    const options = [...list.children];
    selected = (index + options.length) % options.length || 0;
    options.forEach((option, at) => (option.ariaSelected = String(at === selected)));
    options[selected]?.scrollIntoView({ block: 'nearest' });
    input.setAttribute('aria-activedescendant', options[selected]?.id ?? '');
  }

  async function update() {
    const search = await (loading ??= loadIndex(manual)).catch(() => (loading = undefined));
    const query = input.value.trim();
    const results = search?.(query) ?? [];
    list.replaceChildren(
      ...results.map(({ passage: { address, heading, page, under, text }, terms }, index) =>
        element(
          'a',
          { id: `search-result-${index}`, role: 'option', href: new URL(address, manual).href },
          element('strong', {}, heading),
          element('small', {}, ` ${heading === page ? '' : [page, under].filter(Boolean).join(' › ')} `),
          element('span', {}, ...excerptOf(text, terms)),
        ),
      ),
    );
    list.hidden = results.length === 0;
    input.ariaExpanded = String(!list.hidden);
    if (!search) status.textContent = 'The search could not be loaded.';
    else if (!query) status.textContent = 'Type a task, a prop or an error code.';
    else if (list.hidden) status.textContent = `Nothing was found for "${query}".`;
    else status.textContent = `${results.length} ${results.length === 1 ? 'result' : 'results'}`;
    select(0);
  }

  function open() {
    dialog.showModal();
    input.select();
    void update();
  }

  document.querySelector('.find')!.addEventListener('click', open);
  addEventListener('keydown', (event) => {
    const isShortcut = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/';
    if (!isShortcut || dialog.open) return;
    event.preventDefault();
    open();
  });
  // A result on this very page loads nothing, so following it has to close the dialog.
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target as Element).closest('a, button')) dialog.close();
  });
  input.addEventListener('input', update);
  input.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'Enter') (list.children[selected] as HTMLElement | undefined)?.click();
    else if (event.key === 'ArrowDown') select(selected + 1);
    else if (event.key === 'ArrowUp') select(selected - 1);
    else return;
    event.preventDefault();
  });
}
