import type { AnyNode, FieldOptions } from 'formgrove';
import { edits } from '../core';

/** The keys that lead to a node, with `null` for any row. */
type Place = readonly (string | null)[];

const placeOf = ({ parent, key }: Pick<AnyNode, 'parent' | 'key'>): Place =>
  parent ? [...placeOf(parent), parent.kind === 'array' ? null : key] : [];

function findPlaces(node: AnyNode, test: (node: AnyNode) => boolean): Place[] {
  if (test(node) && node.parent) return [placeOf(node)];
  return edits
    .read(node)
    .nodes()
    .flatMap((child) => findPlaces(child, test));
}

function isLeftOut({ options }: AnyNode): boolean {
  const { omit, type } = options as FieldOptions;
  return !!omit || type === 'file';
}

/** Where in a form's values the things are that must not be stored. What holds for one row holds for all. */
export class Secrets {
  isSecret = false;
  ofRows: Secrets | undefined;
  private keys: Map<string, Secrets> | undefined;

  of(key: string): Secrets | undefined {
    return this.keys?.get(key);
  }

  /** Those within a node. */
  at(node: AnyNode): Secrets | undefined {
    const step = (outer: Secrets | undefined, key: string | null) =>
      outer?.isSecret ? outer : key === null ? outer?.ofRows : outer?.of(key);
    return placeOf(node).reduce(step, this);
  }

  add([key, ...rest]: Place): void {
    if (key === undefined) return void (this.isSecret = true);
    if (key === null) return (this.ofRows ??= new Secrets()).add(rest);
    if (!this.of(key)) (this.keys ??= new Map()).set(key, new Secrets());
    this.of(key)!.add(rest);
  }
}

/** Once secret, always secret: a place is remembered after its input, or its whole row, has gone. */
export class SecretPlaces {
  private places = new Map<string, Place>();

  /** From now on each knows what the other does. */
  join(other: SecretPlaces): void {
    for (const [name, place] of this.places) other.places.set(name, place);
    this.places = other.places;
  }

  /** Takes in those that a form shows now, and tells how many are known. Observable. */
  learn(form: AnyNode): number {
    // Reading the children hears of an input that mounts.
    const test = (node: AnyNode) => (void node.children, edits.read(node).wasSecret);
    for (const place of findPlaces(form, test)) this.places.set(JSON.stringify(place), place);
    return this.places.size;
  }

  in(form: AnyNode): Secrets {
    this.learn(form);
    const secrets = new Secrets();
    for (const place of [...this.places.values(), ...findPlaces(form, isLeftOut)]) secrets.add(place);
    return secrets;
  }
}
