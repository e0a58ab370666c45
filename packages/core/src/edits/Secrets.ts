import { Mark } from '../nodes/bits';
import { isGroup } from '../nodes/navigate';
import type { TreeNode } from '../nodes/TreeNode';

const SECRET_AUTOCOMPLETE = /\b(current-password|new-password|one-time-code|cc-number|cc-csc)\b/i;

const isSecret = ({ marks, props }: TreeNode): boolean =>
  !!(marks & Mark.Secret || props.omit) ||
  props.type === 'file' ||
  SECRET_AUTOCOMPLETE.test(String((props as { autoComplete?: unknown }).autoComplete));

/** Where in a form's values the things are that must not be stored. What holds for one row holds for all. */
export class Secrets {
  isSecret = false;
  ofRows: Secrets | undefined;
  private keys: Map<string, Secrets> | undefined;

  static in(root: TreeNode): Secrets {
    const secrets = new Secrets();
    const visit = (node: TreeNode) => {
      if (node.parent && isSecret(node)) secrets.at(node).isSecret = true;
      else if (isGroup(node)) node.everyNode.forEach(visit);
    };
    visit(root);
    return secrets;
  }

  of(key: string): Secrets | undefined {
    return this.keys?.get(key);
  }

  private at({ parent, key }: TreeNode): Secrets {
    if (!parent) return this;
    const outer = this.at(parent);
    if (parent.kind === 'array') return (outer.ofRows ??= new Secrets());
    const own = outer.of(key) ?? new Secrets();
    (outer.keys ??= new Map()).set(key, own);
    return own;
  }
}
