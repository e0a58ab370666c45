import type { AnyNode, FieldOptions } from 'formgrove';
import { edits } from '../core';

const SECRET_AUTOCOMPLETE = /\b(current-password|new-password|one-time-code|cc-number|cc-csc)\b/i;

function isSecret(node: AnyNode): boolean {
  const { omit, type, autoComplete } = node.options as FieldOptions & { autoComplete?: unknown };
  return (
    edits.read(node).wasPassword ||
    !!omit ||
    type === 'file' ||
    SECRET_AUTOCOMPLETE.test(String(autoComplete))
  );
}

/** Where in a form's values the things are that must not be stored. What holds for one row holds for all. */
export class Secrets {
  isSecret = false;
  ofRows: Secrets | undefined;
  private keys: Map<string, Secrets> | undefined;

  static in(root: AnyNode): Secrets {
    const secrets = new Secrets();
    const visit = (node: AnyNode) => {
      if (node.parent && isSecret(node)) secrets.at(node).isSecret = true;
      else edits.read(node).nodes().forEach(visit);
    };
    visit(root);
    return secrets;
  }

  of(key: string): Secrets | undefined {
    return this.keys?.get(key);
  }

  private at({ parent, key }: Pick<AnyNode, 'parent' | 'key'>): Secrets {
    if (!parent) return this;
    const outer = this.at(parent);
    if (parent.kind === 'array') return (outer.ofRows ??= new Secrets());
    const own = outer.of(key) ?? new Secrets();
    (outer.keys ??= new Map()).set(key, own);
    return own;
  }
}
