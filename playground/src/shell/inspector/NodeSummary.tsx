import type { NodeSnapshot } from '../../protocol';
import { Tokens } from './Printed';

const FLAGS = { isValidating: 'validating', isDirty: 'dirty', isTouched: 'touched' } as const;

function Content({ node: { kind, shown = '', data, childCount } }: { node: NodeSnapshot }) {
  if (kind === 'array') return <span className="token-punctuation">[{childCount}]</span>;
  if (kind !== 'field') return null;
  return (
    <>
      <Tokens text={shown} />
      {data !== undefined && data !== shown && (
        <span title="The data, where it differs from what is shown">
          <span className="token-punctuation"> → </span>
          <Tokens text={data} />
        </span>
      )}
    </>
  );
}

/** One node's name, value, flags and errors. */
export function NodeSummary({ node }: { node: NodeSnapshot }) {
  const flags = (Object.keys(FLAGS) as (keyof typeof FLAGS)[]).filter((flag) => node[flag]);
  return (
    <>
      <span className="node-text">
        <span className="node-label" data-kind={node.kind}>
          {node.label}
        </span>{' '}
        <Content node={node} />
      </span>{' '}
      {node.kind === 'form' && (
        <span className={`badge badge-${node.isInvalid ? 'invalid' : 'valid'}`}>
          {node.isInvalid ? 'invalid' : 'valid'}{' '}
        </span>
      )}
      {flags.map((flag) => (
        <span key={flag} className={`badge badge-${FLAGS[flag]}`}>
          {FLAGS[flag]}{' '}
        </span>
      ))}
      {node.errors.length > 0 && <span className="node-errors">{node.errors.join('\n')}</span>}
    </>
  );
}
