// A live sample runs in the playground's own preview, so it behaves here as it does there.
import { autorun } from 'mobx';
import { SANDBOX, type FromPreview, type ToPreview } from '../../playground/src/protocol';
import { theme } from '../../playground/src/shell/theme';
import { element } from './element';

const MAX_LINES = 4;

function run(sample: HTMLElement): () => void {
  const [stage, output] = ['.stage', '.output'].map((part) => sample.querySelector<HTMLElement>(part)!);
  const frame = element('iframe', { title: stage!.dataset.title, src: stage!.dataset.src });
  frame.setAttribute('sandbox', SANDBOX);
  const send = (message: ToPreview) => frame.contentWindow?.postMessage(message, '*');

  function print(kind: string, label: string, text: string) {
    output!.append(
      element('div', { className: kind }, element('strong', {}, label), element('pre', {}, text)),
    );
    if (output!.children.length > MAX_LINES) output!.firstChild!.remove();
  }

  function receive(message: FromPreview) {
    switch (message.type) {
      case 'ready':
        send({ type: 'embed' });
        send({ type: 'setup', storage: {} });
        send({ type: 'theme', theme: theme.get() });
        return send({ type: 'run', script: sample.dataset.script! });
      case 'height':
        stage!.style.height = `${message.height}px`;
        return;
      case 'ran':
      case 'problem':
        return message.problem && print('error', message.problem.title, message.problem.message);
      case 'attempt':
        return output!.replaceChildren();
      case 'submitted':
        // Most samples log what they submit, which need not be said twice.
        [...output!.children].find((line) => line.lastChild!.textContent === message.data)?.remove();
        return print('submitted', 'Submitted', message.data);
      case 'log':
        for (const { type, summary, detail } of message.entries) print(type, 'Console', detail ?? summary);
    }
  }

  const onMessage = (event: MessageEvent) => event.source === frame.contentWindow && receive(event.data);
  addEventListener('message', onMessage);
  const stopTheme = autorun(() => send({ type: 'theme', theme: theme.get() }));
  stage!.replaceChildren(frame);
  output!.replaceChildren();
  return () => (stopTheme(), removeEventListener('message', onMessage));
}

/** Each frame loads React and the kit, so a sample starts only as it comes into view. */
export function runWhenNear(sample: HTMLElement) {
  const restart = sample.querySelector<HTMLElement>('.restart')!;
  let stop: (() => void) | undefined;
  const start = () => {
    observer.disconnect();
    stop?.();
    stop = run(sample);
  };
  const observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && start(),
    {
      rootMargin: '400px',
    },
  );
  observer.observe(sample);
  restart.hidden = false;
  restart.addEventListener('click', start);
}
