// Each action runs on a mounted, valid form and leaves it so. It passes the part to be timed to `time`, and
// checks the outcome.
import { painted, settle } from './clock.js';
import { createRow, expectSame } from './stage.jsx';

const TOO_SHORT = 'ab';

async function type(stage, text, run) {
  if (document.activeElement !== stage.typedInput) {
    await settle(() => stage.typedInput.focus());
    await painted();
  }
  await run(stage.prepareTyping(text));
  stage.checkInput(stage.typedInput, text);
  stage.checkButton([text]);
  if (stage.kind === 'onChange') expectSame('what onChange heard', stage.heard, text);
}

const keystroke = (stage, time) => type(stage, `typed ${++stage.edits}`, time);

async function flip(stage, time) {
  await type(stage, TOO_SHORT, time);
  await type(stage, `${TOO_SHORT}c`, time);
}

async function submit(stage, time) {
  const { button } = stage;
  await time(() => button.click());
  expectSame('the number of submits', stage.submitted.length, 1);
  stage.checkData(stage.submitted.pop());
}

// One of the new values is too short, so a subject that skips validation fails the check.
async function setAllThenReset(stage, runSetAll, runReset) {
  const edit = ++stage.edits;
  const values = Object.fromEntries(stage.names.map((name) => [name, `edit ${edit} ${name}`]));
  values[stage.typedName] = TOO_SHORT;
  stage.values = { ...values };
  await runSetAll(() => stage.api.current.setAll(values));
  stage.checkAll();
  await painted();
  stage.values = { ...stage.pristine };
  await runReset(() => stage.api.current.reset());
}

async function addRow(stage, run) {
  const row = createRow(stage.size + stage.edits++);
  stage.rows.push({ ...row });
  await run(() => stage.api.current.append(row));
}

async function dropRow(stage, run) {
  stage.rows.shift();
  await run(() => stage.api.current.removeFirst());
}

// A list may drift this far from its size before an untimed operation brings it back.
const DRIFT = 0.02;

async function append(stage, time) {
  await addRow(stage, time);
  if (stage.rows.length > stage.size * (1 + DRIFT)) await dropRow(stage, settle);
}

async function removeFirst(stage, time) {
  await dropRow(stage, time);
  if (stage.rows.length < stage.size * (1 - DRIFT)) await addRow(stage, settle);
}

async function move(stage, time) {
  const middle = stage.rows.length >> 1;
  stage.rows.splice(middle, 0, stage.rows.shift());
  await time(() => stage.api.current.moveFirst(middle));
}

export const actions = {
  keystroke,
  flip,
  submit,
  'set-all': (stage, time) => setAllThenReset(stage, time, settle),
  reset: (stage, time) => setAllThenReset(stage, settle, time),
  'on-change': keystroke,
  zod: keystroke,
  append,
  'remove-first': removeFirst,
  move,
};

/** Proves that a form's rules are wired up: an error shows and disables the button, then both recover. */
export async function checkRules(stage) {
  if (stage.rows) {
    const input = stage.typedInput;
    const text = input.value;
    for (const next of [TOO_SHORT, text]) {
      await settle(stage.prepareTyping(next));
      stage.checkInput(input, next);
      stage.checkButton([next]);
    }
    return;
  }
  await type(stage, '', settle);
  await flip(stage, settle);
}
