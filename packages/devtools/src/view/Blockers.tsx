import { type AnyNode, inspect } from 'formgrove';
import { observer } from 'mobx-react-lite';
import { blockingErrorsOf, type Model } from '../model/Model';

const MAX_LISTED = 20;

interface ListProps {
  model: Model;
  nodes: readonly AnyNode[];
  /** One line for each thing that a node holds the submit up with. */
  linesOf(node: AnyNode): string[];
}

const List = /* @__PURE__ */ observer(function List({ model, nodes, linesOf }: ListProps) {
  const listed = nodes.slice(0, MAX_LISTED).flatMap((node) => linesOf(node).map((text) => ({ node, text })));
  const rest = Math.max(listed.length - MAX_LISTED, 0) + Math.max(nodes.length - MAX_LISTED, 0);
  return (
    <ul onMouseLeave={() => model.pointAt()}>
      {listed.slice(0, MAX_LISTED).map(({ node, text }, index) => (
        <li key={index} onMouseOver={() => model.pointAt(node)} onClick={() => model.scrollTo(node)}>
          {text}
        </li>
      ))}
      {rest > 0 && <li>… {rest.toLocaleString('en')} more</li>}
    </ul>
  );
});

/** An error that nobody can see is the usual reason why Save seems to do nothing. */
function hiddenBy(node: AnyNode, errorPath: string): string {
  if (errorPath !== node.path) return ' (no field has this path)';
  return inspect(node).isKept ? ' (out of view)' : '';
}

const checksOf = (node: AnyNode) => (node.isValidating ? [node.path || 'Form'] : []);

/** What a submit would do now, and why. */
export const Blockers = /* @__PURE__ */ observer(function Blockers({ model }: { model: Model }) {
  const { isSubmitting, options } = model.root.form;
  const [invalid, pending] = [model.invalid.get(), model.pending.get()];
  const errorsOf = (node: AnyNode) =>
    blockingErrorsOf(node).map(
      ({ path, message }) => `${path || 'Form'}: ${model.secrets.scrub(message)}${hiddenBy(node, path)}`,
    );
  const isBlocked = isSubmitting || invalid.length > 0 || pending.length > 0;
  return (
    <div className="blockers">
      {!isBlocked && <p>Nothing blocks the submit.</p>}
      {isSubmitting && <p>A submit is under way. Another is ignored until it ends.</p>}
      {invalid.length > 0 && (
        <>
          <p className="error">
            {options.submitInvalid ? 'With submitInvalid, onSubmit is called in spite of:' : 'Blocked by:'}
          </p>
          <List model={model} nodes={invalid} linesOf={errorsOf} />
        </>
      )}
      {pending.length > 0 && (
        <>
          <p>It waits for the checks of:</p>
          <List model={model} nodes={pending} linesOf={checksOf} />
        </>
      )}
    </div>
  );
});
