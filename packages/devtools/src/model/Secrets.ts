import { type AnyNode, type FieldOptions, inspect } from 'formgrove';
import { autorun, type IComputedValue } from 'mobx';
import { computed, formatPath, type PathKey, tryParsePath } from '../core';
import { elementsOf } from './inputs';
import type { NodeIndex } from './NodeIndex';

export type SecretTest = (path: string) => unknown;

/** Always the same length, so that it does not give the secret's away. */
export const MASK = '••••••';

/** A shorter secret is in too many other texts by chance, and masking it there would spell it out. */
const MIN_QUOTED_LENGTH = 4;

const SECRET_AUTOCOMPLETE = /\b(current-password|new-password|one-time-code|cc-number|cc-csc)\b/i;

const SECRET_WORD =
  /pass ?(word|wd|phrase|code)|\b(pwd|pin|t?otp|cv[cv]2?|csc|ssn|secrets?|token|(api|private|access) ?keys?|(card|cc) ?number)\b/;

/** `newPassword`, `new_password` and `NEW-PASSWORD` all give "new password". */
const wordsOf = (key: string) =>
  key
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .toLowerCase();

export const stepsOf = (path: string): PathKey[] => tryParsePath(path)?.keys ?? [path];

/** The same for every row of a list. */
const columnOf = (steps: readonly PathKey[]) =>
  JSON.stringify(steps.map((step) => (typeof step === 'number' ? 0 : step)));

/** Like `stepsOf(node.path)`, with 0 for each row, so that it does not depend on their order. */
const columnStepsOf = ({ parent, key }: Pick<AnyNode, 'parent' | 'key'>): PathKey[] =>
  parent ? [...columnStepsOf(parent), parent.kind === 'array' ? 0 : key] : [];

/** A widget may set these on its element, where the field does not hear of them. */
function hasSecretElement(node: AnyNode): boolean {
  return elementsOf(node)
    .flatMap((element) => (element.localName === 'input' ? element : [...element.querySelectorAll('input')]))
    .some(
      (input) =>
        input.getAttribute('type') === 'password' ||
        SECRET_AUTOCOMPLETE.test(input.getAttribute('autocomplete') ?? ''),
    );
}

function hasSecretInput(node: AnyNode): boolean {
  const { autoComplete } = node.options as FieldOptions & { autoComplete?: unknown };
  return (
    inspect(node).wasPassword || SECRET_AUTOCOMPLETE.test(String(autoComplete)) || hasSecretElement(node)
  );
}

/** Knows which parts of a form's data must not be shown. What holds for one row holds for all. */
export class Secrets {
  /** Only grows: a "show" button, or a field that unmounts, does not make a secret public. */
  readonly #known = new Set<string>();
  readonly #columns: IComputedValue<ReadonlySet<string>>;
  readonly #texts: IComputedValue<readonly string[]>;
  readonly #ownTest: () => SecretTest | undefined;

  constructor(index: NodeIndex, ownTest: () => SecretTest | undefined) {
    this.#ownTest = ownTest;
    const withSecretInput = index.where(hasSecretInput);
    this.#columns = computed(
      () => {
        for (const node of withSecretInput.get()) this.#known.add(columnOf(columnStepsOf(node)));
        return new Set(this.#known);
      },
      { equals: (a, b) => a.size === b.size },
    );
    // A path changes whenever a row comes or goes, so it is read only for the app's own test.
    const fields = index.where(
      (node) => this.covers(ownTest() ? stepsOf(node.path) : columnStepsOf(node)) && node.kind === 'field',
    );
    this.#texts = computed(() => {
      const values = fields
        .get()
        .flatMap((field) => [field.getValue(), field.getData(), field.getPristineValue()]);
      const texts = values.filter((value) => /string|number/.test(typeof value) && value !== '').map(String);
      return [...new Set(texts)].sort((a, b) => b.length - a.length);
    });
  }

  /** Notices each secret input, and keeps what is known cached, whichever sections are open. Returns its stop. */
  keepCurrent(): () => void {
    return autorun(() => void this.#texts.get());
  }

  /** Whether the data at a path is a secret, or part of one. */
  covers(steps: readonly PathKey[]): boolean {
    const columns = this.#columns.get();
    const ownTest = this.#ownTest();
    return steps.some((step, index) => {
      const start = steps.slice(0, index + 1);
      return (
        (typeof step === 'string' && SECRET_WORD.test(wordsOf(step))) ||
        (columns.size > 0 && columns.has(columnOf(start))) ||
        ownTest?.(formatPath(start))
      );
    });
  }

  /** Masks the secrets in a text. A message may quote one, and a filter or a schema may move one to another key. */
  scrub(text: string): string {
    const texts = this.#texts.get();
    if (texts.includes(text)) return MASK;
    return texts.reduce(
      (rest, secret) => (secret.length < MIN_QUOTED_LENGTH ? rest : rest.replaceAll(secret, MASK)),
      text,
    );
  }
}
