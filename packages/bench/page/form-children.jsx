// No form library here: how the shape of the markup alone affects a mount.
import { painted, settle } from './clock.js';
import { createRoot } from 'react-dom/client';

const input = (name) => <input key={name} name={name} />;
const framedInput = (name) => <div key={name}>{input(name)}</div>;

const layouts = {
  direct: (names) => names.map(input),
  framed: (names) => names.map(framedInput),
  wrapped: (names) => <div>{names.map(input)}</div>,
};

window.bench = {
  async mount(layout, size) {
    const names = Array.from({ length: size }, (_, index) => `f${index}`);
    const container = document.body.appendChild(document.createElement('div'));
    // Only script time is taken, so the run need not wait for layout.
    container.hidden = true;
    const root = createRoot(container);
    const spans = await settle(() => root.render(<form>{layouts[layout](names)}</form>));
    const count = container.querySelectorAll('form input').length;
    if (count !== size) throw new Error(`${count} inputs were drawn, expected ${size}`);
    await settle(() => root.unmount());
    container.remove();
    await painted();
    return spans;
  },
};
