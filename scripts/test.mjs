// Runs every check, and stops after the first stage in which one fails.
import { spawn } from 'node:child_process';

// The lanes of a stage run side by side. Only scripts that keep about one core busy share a stage, since tests
// that have to fight for the CPU time out.
const STAGES = [
  [
    ['lint', 'test:source', 'build:kit', 'test:types', 'test:docs', 'test:exports', 'test:package'],
    ['test:engines'],
  ],
  [['test:unit', 'test:react18', 'test:mobx6', 'test:browser', 'test:playground']],
];

const passes = (script) =>
  new Promise((resolve) =>
    spawn(`npm run ${script}`, { shell: true, stdio: 'inherit' }).on('close', (code) => resolve(code === 0)),
  );

/** Gives the script that has failed, if one has. */
async function runLane(scripts) {
  for (const script of scripts) if (!(await passes(script))) return script;
}

for (const lanes of STAGES) {
  const failed = (await Promise.all(lanes.map(runLane))).filter(Boolean);
  if (failed.length) {
    console.error(`Failed: ${failed.join(', ')}`);
    process.exit(1);
  }
}
