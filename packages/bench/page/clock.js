// Takes over the page's task queues, so that everything an action defers is run at once and timed, and no
// wait is. Must load before React, whose scheduler prefers `setImmediate` where one exists.

const requestRealFrame = requestAnimationFrame.bind(window);
const realDateNow = Date.now;
const tasks = new Map();
let lastId = 0;
let skipped = 0;

function defer(run, delay) {
  tasks.set(++lastId, { id: lastId, run, due: skipped + Math.max(Number(delay) || 0, 0) });
  return lastId;
}

const cancel = (id) => void tasks.delete(id);

Object.assign(window, {
  setImmediate: (run) => defer(run, 0),
  setTimeout: (run, delay, ...args) => defer(() => run(...args), delay),
  requestAnimationFrame: (run) => defer(() => run(performance.now()), 16),
  requestIdleCallback: (run) => defer(() => run({ didTimeout: false, timeRemaining: () => 50 }), 16),
  clearImmediate: cancel,
  clearTimeout: cancel,
  cancelAnimationFrame: cancel,
  cancelIdleCallback: cancel,
});

// A debounce compares dates when its timer fires, so it must see the skipped wait as time gone by.
Date.now = () => realDateNow() + skipped;

function takeNextTask() {
  let next;
  for (const task of tasks.values()) {
    if (!next || task.due < next.due) next = task;
    if (next.due <= skipped) break;
  }
  tasks.delete(next.id);
  skipped = Math.max(skipped, next.due);
  return next.run;
}

// The browser drains the microtask queue after each listener, and renders only between tasks. So from the
// first listener to the second is exactly one job with all its promises.
const { port1, port2 } = new MessageChannel();
let job;
port1.addEventListener('message', () => {
  job.start = performance.now();
  try {
    job.run();
  } catch (error) {
    job.reject(error);
  }
});
port1.addEventListener('message', () => job.resolve([job.start, performance.now()]));
port1.start();

function runAsTask(run) {
  return new Promise((resolve, reject) => {
    job = { run, resolve, reject, start: 0 };
    port2.postMessage(null);
  });
}

/** Runs an action and all that it defers. Resolves to the `[start, end]` of each task. */
export async function settle(action) {
  const spans = [await runAsTask(action)];
  while (tasks.size > 0) spans.push(await runAsTask(takeNextTask()));
  return spans;
}

/** Resolves once the browser has laid out and painted what is pending. */
export async function painted() {
  await new Promise(requestRealFrame);
  await runAsTask(() => {});
}
