import type { AnyNode } from 'formgrove/core';
import { describe, find, isBareKey, isIndex, Link, misuse, type Props, quote } from '../core';
import type { Scope } from '../form/scope';
import type { Widget } from '../form/Widget';

export type Name = string | number;

/** Which node one render of a component has found, and what it asks of that node. */
export interface Place {
  readonly scope: Scope;
  /** Its name, or its position if it has none. `undefined` for a component that attaches to the scope's own node. */
  path: Name | undefined;
  readonly isPositional: boolean;
  node: AnyNode;
  readonly props: Props;
}

/** Keeps a component attached to the node that its name leads to. */
export class Placement {
  readonly link: Link;
  /** Its name holds a position, which leads to another row when the rows move. */
  mayMove = false;

  #attached: Place | undefined;
  #position: number | undefined;
  #leaveSection: (() => void) | undefined;

  constructor(widget?: Widget) {
    this.link = new Link(widget);
  }

  /** The name to look up for a `name` prop. `element` tells one child of a list from the next. */
  pathFor(scope: Scope, name: Name | undefined, element: object, component: string): Name {
    if (name != null && name !== '') return name;
    if (!scope.positions)
      throw misuse(`${component} in ${quote(scope.node.path)} has no name. Give it a name prop.`);
    return (this.#attached?.scope === scope ? this.#position : undefined) ?? scope.positions.guess(element);
  }

  /** Finds the node during a render, and lets it see the props that it is about to get. */
  locate(scope: Scope, path: Name, kind: AnyNode['kind'], props: Props): AnyNode {
    const attached = this.#attached;
    const isSettled = attached?.scope === scope && attached.path === path && !this.mayMove;
    const node = isSettled ? attached.node : find(scope.node, path, kind);
    if (!isSettled || props !== attached.props) describe(node, props);
    return node;
  }

  hasMoved({ scope, path, node }: Place): boolean {
    return this.mayMove && find(scope.node, path!, node.kind) !== node;
  }

  /** Lets go of what the next place, if there is one, does not keep. */
  withdraw(next: Place | undefined): void {
    const attached = this.#attached;
    if (!attached) return;
    const keepsScope = attached.scope === next?.scope;
    if (this.#position !== undefined && !(keepsScope && next.isPositional)) {
      attached.scope.positions!.release(this.#position);
      this.#position = undefined;
    }
    if (keepsScope && attached.node === next.node) return;
    this.link.detach(attached.scope.condition);
    this.#leaveSection?.();
    this.#attached = undefined;
  }

  /** True if the render had guessed a wrong position, and has to be repeated. */
  apply(place: Place, props = place.props): boolean {
    const { scope } = place;
    const attached = this.#attached;
    const wasMistaken = place.isPositional && (this.#position ??= scope.positions!.take()) !== place.path;
    if (wasMistaken) {
      place.path = this.#position!;
      place.node = this.locate(scope, place.path, place.node.kind, props);
    }
    const { path, node } = place;
    if (!attached || path !== attached.path)
      this.mayMove =
        path !== undefined && (!isBareKey(String(path)) || (scope.node.kind === 'array' && isIndex(path)));
    this.#attached = place;
    if (attached) {
      this.link.update(props);
    } else {
      this.link.attach(node, props);
      this.#leaveSection = scope.section?.add(node);
    }
    return wasMistaken;
  }
}
