import { type Dictionary, isObject, misuse } from '../core';
import { isDictionary, ownValue } from './json';

/** A schema as its author wrote it. */
export type Source = Dictionary | boolean;

/** The schemas that the `$dynamicAnchor`s stand for, on one way into a document. The outermost wins. */
export class DynamicScope {
  readonly #inner = new Map<object, DynamicScope>();

  constructor(readonly anchors: ReadonlyMap<string, Dictionary> = new Map()) {}

  /** The same anchors always give the same scope, which is what ends a recursion. */
  with(anchors: ReadonlyMap<string, Dictionary> | undefined): DynamicScope {
    if (!anchors || [...anchors.keys()].every((name) => this.anchors.has(name))) return this;
    if (!this.#inner.has(anchors))
      this.#inner.set(anchors, new DynamicScope(new Map([...anchors, ...this.anchors])));
    return this.#inner.get(anchors)!;
  }
}

/** Stands in for the address of a document that has no `$id`. Addresses are only ever compared. */
const NO_ADDRESS = 'schema:/';

const HOLDS_DATA = /^(const|enum|default|examples?)$/;
const HOLDS_SCHEMAS =
  /^(\d+|(all|any|one)Of|not|if|then|else|contains|propertyNames|\w*([iI]tems|Properties))$/;
const HOLDS_DEFINITIONS = /^(\$defs|definitions|schemas)$/;
const HOLDS_PROPERTIES = /^(properties|patternProperties|dependentSchemas|dependencies)$/;

function addressOf(reference: string, base: string): string {
  const [resource = ''] = reference.split('#');
  try {
    return resource ? new URL(resource, base).href : base;
  } catch {
    return resource;
  }
}

/** A step of a JSON Pointer. Generators often leave a percent sign unescaped. */
export function keyOf(step: string): string {
  const unescaped = (text: string) => text.replaceAll('~1', '/').replaceAll('~0', '~');
  try {
    return unescaped(decodeURIComponent(step));
  } catch {
    return unescaped(step);
  }
}

/** Resolves references within one document: by pointer, by anchor, or by the `$id` of a bundled schema. */
export class References {
  /** The schemas under `$defs`, `definitions` or OpenAPI's `components.schemas`, with their names. */
  readonly definitions = new Map<Dictionary, string>();

  readonly #bases = new Map<object, string>();
  readonly #targets = new Map<string, Dictionary>();
  readonly #dynamicAnchors = new Map<string, Map<string, Dictionary>>();

  constructor(root: Dictionary) {
    this.#targets.set(NO_ADDRESS, root);
    this.#index(root, typeof root.id === 'string' ? addressOf(root.id, NO_ADDRESS) : NO_ADDRESS);
    this.#targets.set(this.#bases.get(root)!, root);
  }

  /** What a reference leads to, if anything. */
  find(holder: Dictionary, reference: string): Source | undefined {
    const address = this.#addressFrom(holder, reference);
    const fragment = reference.split('#')[1] ?? '';
    const isAnchor = fragment && !fragment.startsWith('/');
    let target: unknown = this.#targets.get(isAnchor ? `${address}#${fragment}` : address);
    for (const step of fragment.split('/').slice(1))
      target = ownValue(target as Dictionary | undefined, keyOf(step));
    return isDictionary(target) || typeof target === 'boolean' ? target : undefined;
  }

  resolve(holder: Dictionary, reference: string): Source {
    const target = this.find(holder, reference);
    if (target !== undefined) return target;
    throw misuse(
      this.#targets.has(this.#addressFrom(holder, reference))
        ? `The $ref "${reference}" leads to nothing in AutoForm's schema. Check its spelling.`
        : `AutoForm fetches no remote $ref, such as "${reference}". Put that schema under $defs, with its $id.`,
    );
  }

  /** Resolves a `$dynamicRef`, or draft 2019-09's `$recursiveRef`, whose anchor has no name. */
  resolveIn(scope: DynamicScope, holder: Dictionary, reference: string): Source {
    const target = this.resolve(holder, reference);
    const name = reference.split('#')[1] ?? '';
    const isDynamic = isObject(target) && (name ? target.$dynamicAnchor === name : !!target.$recursiveAnchor);
    return (isDynamic && scope.anchors.get(name)) || target;
  }

  /** The scope inside a schema. */
  enter(scope: DynamicScope, schema: Dictionary): DynamicScope {
    return scope.with(this.#dynamicAnchors.get(this.#bases.get(schema)!));
  }

  #addressFrom(holder: Dictionary, reference: string): string {
    return addressOf(reference, this.#bases.get(holder) ?? NO_ADDRESS);
  }

  /** Schemas are looked for under unknown keywords too, but one that `isGuess` takes no other's address. */
  #index(value: unknown, outer: string, isGuess = false): void {
    if (!isObject(value) || this.#bases.has(value)) return;
    const { $id, id, $anchor, $dynamicAnchor, $recursiveAnchor } = value;
    const base = typeof $id === 'string' ? addressOf($id, outer) : outer;
    this.#bases.set(value, base);
    // Draft 7 writes an anchor as an $id. Draft 4's `id` is too often a mere name to be taken as a base.
    const name = $id ?? id;
    const address = typeof name === 'string' && (name.startsWith('#') ? base + name : addressOf(name, outer));
    if (address && (($id && !isGuess) || !this.#targets.has(address))) this.#targets.set(address, value);
    for (const anchor of [$anchor, $dynamicAnchor])
      if (typeof anchor === 'string') this.#targets.set(`${base}#${anchor}`, value);
    const dynamic = $recursiveAnchor === true ? '' : $dynamicAnchor;
    if (typeof dynamic === 'string')
      this.#dynamicAnchors.set(base, (this.#dynamicAnchors.get(base) ?? new Map()).set(dynamic, value));

    for (const [key, item] of Object.entries(value)) {
      if (!isObject(item) || HOLDS_DATA.test(key)) continue;
      const holdsDefinitions = HOLDS_DEFINITIONS.test(key);
      if (!holdsDefinitions && !HOLDS_PROPERTIES.test(key))
        this.#index(item, base, isGuess || !HOLDS_SCHEMAS.test(key));
      else
        for (const [itsName, schema] of Object.entries(item)) {
          if (holdsDefinitions && isDictionary(schema)) this.definitions.set(schema, itsName);
          this.#index(schema, base, isGuess);
        }
    }
  }
}
