import { overHttp, type Call, type Mode, type Reply } from '../../../packages/flaky/src';
import { createServer, modes, pathFor } from '../flaky-server';

const standIn = createServer();

/** Answers a call that the preview makes to the flaky server. */
export async function callServer(mode: Mode, call: Call): Promise<Reply> {
  try {
    if (!modes.includes(mode)) throw new Error(`Unknown mode "${mode}". Use ${modes.join(', ')}.`);
    if (import.meta.env.DEV) return await overHttp(pathFor(mode))(call);
    standIn.setMode(mode);
    return await standIn.send(call);
  } catch (error) {
    return { status: 502, body: { message: (error as Error).message } };
  }
}
