import type { Document, Parts } from './Document';
import { type Keywords, ownValue } from './json';
import { merge } from './merge';
import { findUnion, type Union } from './union';

export type Kind = 'string' | 'number' | 'boolean' | 'choice' | 'constant' | 'object' | 'list' | 'other';

export interface Choice {
  value: unknown;
  label: string;
}

/** The keywords that give away a type that is not stated. */
const HINTS: [string, string[]][] = [
  ['object', ['properties']],
  ['array', ['items']],
  ['string', ['minLength', 'maxLength', 'pattern', 'format']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
];

export const choiceOf = (value: unknown, title?: string): Choice => ({
  value,
  label: String(title ?? (typeof value === 'object' ? JSON.stringify(value) : value)),
});

/** What a value may be, as far as a form cares. What lies below it is worked out when first asked for. */
export class Shape {
  readonly keywords: Keywords;
  private readonly known = new Map<string, unknown>();

  constructor(
    private readonly document: Document,
    readonly parts: Parts,
    private readonly decided: readonly Keywords[],
  ) {
    this.keywords = merge(parts.all);
  }

  get kind(): Kind {
    return this.once(
      'kind',
      () => {
        const { choices, type, keywords } = this;
        if (this.parts.isForbidden) return 'other';
        if (choices) {
          if (choices.length && choices.every(({ value }) => typeof value === 'boolean')) return 'boolean';
          return keywords.enum?.length === 1 && !this.parts.blanks.size ? 'constant' : 'choice';
        }
        if (this.union || this.properties.size) return 'object';
        if (type === 'array') return keywords.prefixItems || this.item.kind === 'other' ? 'other' : 'list';
        if (type === 'integer') return 'number';
        // A file, which cannot be typed.
        if (keywords.format === 'binary') return 'other';
        return type === 'string' || type === 'number' || type === 'boolean' ? type : 'other';
      },
      'list',
    );
  }

  /** Its one type besides null. */
  get type(): string | undefined {
    const { keywords } = this;
    if (!keywords.type) return HINTS.find(([, hints]) => hints.some((hint) => hint in keywords))?.[0];
    const types = new Set([keywords.type].flat().filter((type) => type !== 'null'));
    if (types.has('number')) types.delete('integer');
    return types.size === 1 ? [...types][0] : undefined;
  }

  get allowsNull(): boolean {
    const { type, nullable, enum: values } = this.keywords;
    if (this.parts.blanks.has(null) || nullable) return true;
    return values ? values.includes(null) : [type].flat().includes('null');
  }

  /** The values on offer, less `null` and `''`, which are no choice. */
  get choices(): Choice[] | undefined {
    return this.once('choices', () => {
      const { alternatives, keywords } = this;
      const titled = alternatives.length && alternatives.every(({ shape }) => shape.choices);
      if (!titled)
        return keywords.enum?.filter((value) => (value ?? '') !== '').map((value) => choiceOf(value));
      return alternatives.flatMap(({ shape, title }) =>
        shape.choices!.length === 1
          ? shape.choices!.map(({ value }) => choiceOf(value, title))
          : shape.choices!,
      );
    });
  }

  /** Each member of its first union, together with all else that applies here. */
  get alternatives(): { shape: Shape; title: string | undefined }[] {
    return this.once('alternatives', () => {
      const [holder, members] = [...this.parts.unions][0] ?? [];
      const decided = [...this.decided, holder!];
      return (members ?? []).map((member) => ({
        shape: this.document.shapeOf([...this.parts.all, member], decided),
        title: this.document.shapeOf([member], decided).keywords.title,
      }));
    });
  }

  get union(): Union | undefined {
    return this.once('union', () => findUnion(this, this.document));
  }

  get properties(): ReadonlyMap<string, Shape> {
    return this.once('properties', () => {
      const all = this.parts.all.map(({ properties }) => properties);
      const keys = all.flatMap((properties) => Object.keys(properties ?? {}));
      const shapeAt = (key: string) =>
        this.document.shapeOf(all.map((properties) => ownValue(properties, key) ?? true));
      return new Map(keys.map((key) => [key, shapeAt(key)]));
    });
  }

  get item(): Shape {
    return this.once('item', () => this.document.shapeOf(this.parts.all.map(({ items }) => items ?? true)));
  }

  /** The schema that spells it out, which is the same through whichever `$ref` it is reached. */
  get origin(): Keywords | undefined {
    return this.parts.all.find((part) => part.properties ?? this.parts.unions.has(part));
  }

  /** Whether a key is required, given which of its siblings have a value. */
  requires(key: string, hasValue: (key: string) => boolean): boolean {
    return this.parts.all.some(
      ({ required, dependentRequired }) =>
        (Array.isArray(required) && required.includes(key)) ||
        Object.entries(dependentRequired ?? {}).some(
          ([other, keys]) => keys.includes(key) && hasValue(other),
        ),
    );
  }

  /** `meanwhile` is the answer for a schema that asks the question of itself. */
  private once<T>(key: string, make: () => T, meanwhile?: T): T {
    if (!this.known.has(key)) this.known.set(key, meanwhile).set(key, make());
    return this.known.get(key) as T;
  }
}
