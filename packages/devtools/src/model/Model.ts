import { type AnyNode, inspect } from 'formgrove';
import { action, type IComputedValue, observable } from 'mobx';
import { EventLog } from './EventLog';
import { elementsWithin, mark } from './inputs';
import { NodeIndex } from './NodeIndex';
import { Secrets, type SecretTest } from './Secrets';

/** A submit clears the server's errors before it looks, so those refuse nothing. */
export const blockingErrorsOf = (node: AnyNode) =>
  inspect(node).errors.filter(({ code }) => code !== 'server');

const hasOwnCheck = (node: AnyNode) =>
  node.isValidating && !node.children.some((child) => child.isValidating);

/** All that one inspector knows about its form. */
export class Model {
  readonly index: NodeIndex;
  readonly secrets: Secrets;
  readonly log: EventLog;
  /** The nodes whose own errors would refuse a submit. */
  readonly invalid: IComputedValue<readonly AnyNode[]>;
  /** The nodes whose checks a submit would wait for. */
  readonly pending: IComputedValue<readonly AnyNode[]>;

  readonly #secretTest;
  #unmark: (() => void) | undefined;

  constructor(
    readonly root: AnyNode,
    secretTest: SecretTest | undefined,
  ) {
    this.#secretTest = observable.box(secretTest, { deep: false });
    this.index = new NodeIndex(root);
    this.secrets = new Secrets(this.index, () => this.#secretTest.get());
    this.log = new EventLog(root, this.secrets);
    this.invalid = this.index.where((node) => blockingErrorsOf(node).length > 0);
    this.pending = this.index.where(hasOwnCheck);
  }

  readonly setSecretTest = action((test: SecretTest | undefined) => this.#secretTest.set(test));

  /** Marks the inputs of a node. With none, it only takes the last marks away. */
  readonly pointAt = action((node?: AnyNode) => {
    this.#unmark?.();
    this.#unmark = node && mark(elementsWithin(node));
  });

  readonly scrollTo = action((node: AnyNode) =>
    elementsWithin(node)[0]?.scrollIntoView?.({ block: 'nearest' }),
  );

  /** Returns the function that stops following the form. */
  follow(): () => void {
    const stops = [inspect(this.root).listen(this.log.add), this.secrets.keepCurrent(), () => this.pointAt()];
    return () => stops.forEach((stop) => stop());
  }
}
