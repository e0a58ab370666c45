import { painted, settle } from './clock.js';
import { actions, checkRules } from './actions.js';
import { Stage, expectSame } from './stage.jsx';

const WARM_UP_SIZE = 20;
const WARM_UP_TURNS = 3;
// A turn stops repeating its action after this long.
const TURN_MS = 250;

/** Gives the runner its handle on one subject, as `window.bench`. */
export function drive(subject) {
  let stage;

  async function clear(run = settle) {
    if (stage?.isMounted) {
      await run(() => stage.unmount());
      expectSame('what is left after unmounting', stage.container.innerHTML, '');
      stage.container.remove();
    }
    stage = undefined;
  }

  async function build(kind, size) {
    await clear();
    stage = new Stage(subject, kind, size);
  }

  async function mount(run = settle) {
    await run(stage.prepareMount());
    stage.checkMarkup();
    stage.checkPage();
    await painted();
  }

  async function ensure(kind, size) {
    if (stage?.isMounted && stage.kind === kind && stage.size === size) return;
    await build(kind, size);
    await mount();
  }

  /** Resolves to one list of spans for each timed action. */
  async function turn({ id, form, repeats = 1 }, size) {
    const samples = [];
    const time = async (action) => void samples.push(await settle(action));
    if (id === 'mount') {
      await build(form, size);
      await painted();
      await mount(time);
      return samples;
    }
    await ensure(form, size);
    if (id === 'unmount') {
      await clear(time);
    } else {
      const end = performance.now() + TURN_MS;
      do await actions[id](stage, time);
      while (--repeats > 0 && performance.now() < end);
      stage.checkAll();
    }
    // Otherwise this page would paint during the next subject's turn.
    await painted();
    return samples;
  }

  /** Lets the engine compile the scenarios' code on a small form, and checks that form's rules. */
  async function warmUp(form, scenarios) {
    await ensure(form, WARM_UP_SIZE);
    await checkRules(stage);
    for (const scenario of scenarios) {
      for (let done = 0; done < WARM_UP_TURNS; done++) await turn(scenario, WARM_UP_SIZE);
    }
    await clear();
  }

  window.bench = { build, mount, ensure, clear, turn, warmUp };
}
