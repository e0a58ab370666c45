import { type Dictionary, isDictionary, type Keywords, misuse, ownValue, type Schema } from './json';

/** Stands in for the address of a document that has no `$id`. Addresses are only ever compared. */
const NO_ADDRESS = 'schema:/';

const HOLDS_DATA = /^(const|enum|default|examples?)$/;
const HOLDS_NAMES = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

function addressOf(reference: string, base: string): string {
  const [resource = ''] = reference.split('#');
  try {
    return resource ? new URL(resource, base).href : base;
  } catch {
    return resource;
  }
}

/** A step of a JSON Pointer. Generators often leave a percent sign unescaped. */
function keyOf(step: string): string {
  const unescaped = (text: string) => text.replaceAll('~1', '/').replaceAll('~0', '~');
  try {
    return unescaped(decodeURIComponent(step));
  } catch {
    return unescaped(step);
  }
}

/** Resolves `$ref` within one document: by pointer, by `$anchor`, or by the `$id` of a bundled schema. */
export class References {
  private readonly bases = new Map<object, string>();
  private readonly targets = new Map<string, Keywords>();

  constructor(root: Keywords) {
    this.targets.set(NO_ADDRESS, root);
    this.index(root, NO_ADDRESS);
  }

  resolve(holder: Keywords): Schema {
    const reference = String(holder.$ref);
    const address = addressOf(reference, this.bases.get(holder) ?? NO_ADDRESS);
    const fragment = reference.split('#')[1] ?? '';
    let target: unknown = this.targets.get(address);
    if (!target) {
      throw misuse(
        `AutoForm fetches no remote $ref, such as "${reference}". Put that schema under $defs, with its $id.`,
      );
    }
    if (fragment && !fragment.startsWith('/')) target = this.targets.get(`${address}#${fragment}`);
    for (const step of fragment.split('/').slice(1)) {
      target = ownValue(target as Dictionary | undefined, keyOf(step));
    }
    if (isDictionary(target) || typeof target === 'boolean') return target;
    throw misuse(`The $ref "${reference}" leads to nothing in AutoForm's schema. Check its spelling.`);
  }

  private index(value: unknown, outer: string, holdsNames = false): void {
    if (typeof value !== 'object' || !value || this.bases.has(value)) return;
    const { $id, $anchor } = (holdsNames ? {} : value) as Keywords;
    const base = typeof $id === 'string' ? addressOf($id, outer) : outer;
    this.bases.set(value, base);
    // Draft 7 writes an anchor as an $id.
    if (typeof $id === 'string') this.targets.set($id.startsWith('#') ? base + $id : base, value);
    if (typeof $anchor === 'string') this.targets.set(`${base}#${$anchor}`, value);
    for (const [key, item] of Object.entries(value)) {
      if (holdsNames || !HOLDS_DATA.test(key)) this.index(item, base, !holdsNames && HOLDS_NAMES.test(key));
    }
  }
}
