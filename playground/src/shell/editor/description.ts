import type { Description, TypeProblem } from '../../language/protocol';

const MAX_SIGNATURE = 300;
const MAX_MESSAGE = 600;

const clip = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text);

function element(tag: string, ...content: (Node | string)[]) {
  const created = document.createElement(tag);
  created.append(...content);
  return created;
}

/** A comment first, as it says more than the type. Its text stays text, with only `code` set off. */
export function drawDescription({ signature, documentation }: Description): HTMLElement {
  const paragraphs = documentation
    .split(/\n{2,}/)
    .filter(Boolean)
    .map((text) =>
      element('p', ...text.split('`').map((part, index) => (index % 2 ? element('code', part) : part))),
    );
  // The second line of an imported name only repeats it.
  const type = signature.replace(/\n(import|export) .*$/, '');
  const box = element('div', ...paragraphs, element('pre', clip(type, MAX_SIGNATURE)));
  box.className = 'description';
  return box;
}

export function drawTypeProblem({ summary, message }: TypeProblem): HTMLElement {
  const box = element('div', element('strong', summary));
  if (message !== summary) box.append(element('pre', clip(message, MAX_MESSAGE)));
  return box;
}
