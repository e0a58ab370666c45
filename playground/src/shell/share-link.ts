// The format is described in docs/playground.md. Links are out in the world: version 1 must stay readable.
const MAX_LINK_LENGTH = 32_000;
const MAX_CODE_BYTES = 200_000;

const DAMAGED = 'This share link is damaged, perhaps cut short when it was copied. Ask for it again.';
const LIMITS = 'A link holds up to 200 kB of code, in up to 32,000 characters.';

/** A link that cannot be made or read. The message is for the person. */
export class LinkError extends Error {}

const toBase64Url = (bytes: Uint8Array) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

const fromBase64Url = (text: string) =>
  Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));

/** The value of the `code` parameter of a link that carries this code. */
export async function encodeCode(code: string): Promise<string> {
  const source = new Blob([code]);
  const deflated = new Response(source.stream().pipeThrough(new CompressionStream('deflate')));
  const payload = `v1.${toBase64Url(new Uint8Array(await deflated.arrayBuffer()))}`;
  if (source.size <= MAX_CODE_BYTES && payload.length <= MAX_LINK_LENGTH) return payload;
  throw new LinkError(`This code is too large to share. ${LIMITS}`);
}

export async function decodeCode(payload: string): Promise<string> {
  const tooLarge = new LinkError(`This share link is too large to open. ${LIMITS}`);
  if (payload.length > MAX_LINK_LENGTH) throw tooLarge;
  const [, version, data] = /^v(\d{1,4})\.(.+)$/.exec(payload) ?? [];
  if (!data) throw new LinkError(DAMAGED);
  if (version !== '1') {
    throw new LinkError(`This share link has format version ${version}. This playground reads version 1.`);
  }

  try {
    const reader = new Blob([fromBase64Url(data)])
      .stream()
      .pipeThrough(new DecompressionStream('deflate'))
      .getReader();
    const chunks = [];
    let size = 0;
    // Counted as it inflates, because a short link can hold a thousand times its length.
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      size += step.value.length;
      if (size > MAX_CODE_BYTES) throw tooLarge;
      chunks.push(step.value);
    }
    return new TextDecoder('utf-8', { fatal: true }).decode(await new Blob(chunks).arrayBuffer());
  } catch (error) {
    throw error === tooLarge ? tooLarge : new LinkError(DAMAGED);
  }
}
