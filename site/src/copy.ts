import { element } from './element';

const NOTICE_MS = 1500;

export function addCopyButton(block: HTMLElement) {
  const code = block.querySelector('code')!;
  const button = element('button', { className: 'copy', ariaLive: 'polite' }, 'Copy');
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(`${code.textContent}\n`);
      button.textContent = 'Copied';
    } catch {
      // A page that is served without TLS has no clipboard.
      getSelection()!.selectAllChildren(code);
      button.textContent = 'Selected';
    }
    setTimeout(() => (button.textContent = 'Copy'), NOTICE_MS);
  });
  block.append(button);
}
