import { examples, type Source } from './examples';
import { decodeCode, encodeCode, LinkError } from './share-link';

const home = examples[0]!;
/** What stands in for code that cannot be opened. */
const standIn = examples.find(({ id }) => id === 'order')!;

/** What a fragment asks for. One that cannot be read gives an example and a notice that says why. */
export async function readFragment(fragment: string): Promise<{ source: Source; notice?: string }> {
  const parameters = new URLSearchParams(fragment.slice(1));
  const payload = parameters.get('code');
  if (payload !== null) {
    try {
      const original = await decodeCode(payload);
      // A payload ends in the checksum of its code, so each link keeps edits of its own.
      const id = `shared-${payload.length}-${payload.slice(-12)}`;
      return { source: { id, title: 'Shared code', fileName: 'shared.tsx', original } };
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      return { source: standIn, notice: error.message };
    }
  }
  const id = parameters.get('example') ?? home.id;
  const source = examples.find((example) => example.id === id);
  return source ? { source } : { source: standIn, notice: `There is no example named "${id.slice(0, 40)}".` };
}

export function goToExample(id: string) {
  location.hash = `example=${id}`;
}

export async function createShareLink(code: string): Promise<string> {
  return new URL(`#code=${await encodeCode(code)}`, location.href).href;
}
