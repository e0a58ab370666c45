import { FlakyServer, MODES, type Mode } from '../../packages/flaky/src';

export const modes = Object.keys(MODES) as Mode[];

/** Where the development server answers. The address names the mode, so pages cannot disturb each other. */
export const pathFor = (mode: Mode) => `/api/${mode}/records`;

/** The server of the editor example: behind HTTP under `npm start`, in the page in the static build. */
export const createServer = () =>
  new FlakyServer({
    delay: 250,
    records: [{ id: 1, name: 'Ada Lovelace', email: 'ada@example.com', notes: 'Prefers letters.' }],
    validate: ({ email }) =>
      email === 'taken@example.com' ? { email: 'That address is in use.' } : undefined,
  });
