import '../../examples/form.css';
import './preview.css';
import type { ToPreview } from '../protocol';
import { log, send } from './channel';
import { mirrorConsole } from './console';
import { replay } from './inspector';
import { toProblem } from './problems';
import { takeReply } from './server';
import { show } from './stage';
import { provideStorage } from './storage';

function embed() {
  const page = document.documentElement;
  page.dataset.embedded = '';
  new ResizeObserver(() =>
    send({ type: 'height', height: Math.ceil(page.getBoundingClientRect().height) }),
  ).observe(page);
}

function receive(message: ToPreview) {
  switch (message.type) {
    case 'setup':
      return provideStorage(message.storage);
    case 'embed':
      return embed();
    case 'theme':
      document.documentElement.style.colorScheme = message.theme;
      return;
    case 'run':
      return send({ type: 'ran', problem: show(message.script) });
    case 'ping':
      return send({ type: 'pong' });
    case 'reply':
      return takeReply(message.id, message.reply);
    case 'gesture':
      return replay(message.gesture);
  }
}

function report(event: Event, thrown: unknown) {
  event.preventDefault();
  send({ type: 'problem', problem: toProblem(thrown) });
}

// A native post would replace this document with whatever the server answers.
function holdNativePost(event: SubmitEvent) {
  if (event.defaultPrevented || (event.target as HTMLFormElement).method === 'dialog') return;
  event.preventDefault();
  log({ type: 'warn', summary: 'A browser would post the form now. The preview stays here.' });
}

// Any site can frame this page. Outside a sandbox it would run that site's code in the playground's origin.
if (self.origin === 'null' && parent !== self) {
  mirrorConsole();
  addEventListener('message', (event) => event.source === parent && receive(event.data));
  addEventListener('error', (event) => report(event, event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => report(event, event.reason));
  addEventListener('submit', holdNativePost);
  send({ type: 'ready' });
} else {
  document.body.textContent = 'This page runs only inside the playground.';
}
