import { observer } from 'mobx-react-lite';
import { useState, type CSSProperties, type KeyboardEvent } from 'react';
import type { NodeSnapshot } from '../../protocol';
import { Icon } from '../Icon';
import type { Sandbox } from '../sandbox';
import { NodeSummary } from './NodeSummary';

interface Row {
  /** Made of labels, not ids, so that what is folded stays so when the code runs again. */
  key: string;
  node: NodeSnapshot;
  level: number;
  /** True for the row that stands for the children of `node` that were not sent. */
  isRest?: boolean;
  isOpen?: boolean;
}

function toRows(node: NodeSnapshot, parentKey: string, level: number, folded: Set<string>): Row[] {
  const key = `${parentKey}/${node.label}`;
  if (node.childCount === 0) return [{ key, node, level }];
  if (folded.has(key)) return [{ key, node, level, isOpen: false }];
  const rest = { key: `${key}//rest`, node, level: level + 1, isRest: true };
  return [
    { key, node, level, isOpen: true },
    ...node.children.flatMap((child) => toRows(child, key, level + 1, folded)),
    ...(node.childCount > node.children.length ? [rest] : []),
  ];
}

function destination(key: string, rows: Row[], index: number): number | undefined {
  const { level, isOpen } = rows[index]!;
  const parent = rows.findLastIndex((row, at) => at < index && row.level < level);
  const child = isOpen ? index + 1 : index;
  return {
    ArrowUp: index - 1,
    ArrowDown: index + 1,
    ArrowLeft: parent,
    ArrowRight: child,
    Home: 0,
    End: rows.length - 1,
  }[key];
}

export const Tree = observer(function Tree({ sandbox }: { sandbox: Sandbox }) {
  const [folded, setFolded] = useState(new Set<string>());
  const [focusedKey, setFocusedKey] = useState<string>();
  const rows = sandbox.forms.flatMap(({ tree }) => toRows(tree, '', 1, folded));
  const tabStop = rows.find(({ key }) => key === focusedKey) ?? rows[0];
  if (!tabStop) return <p className="empty">The nodes of each Form in the preview appear here.</p>;

  const highlight = (node?: NodeSnapshot) => sandbox.send({ type: 'highlight', node: node?.id });

  function activate({ key, node, isRest, isOpen }: Row) {
    if (isRest) sandbox.send({ type: 'showMore', node: node.id });
    else if (isOpen !== undefined)
      setFolded(new Set(isOpen ? [...folded, key] : [...folded].filter((other) => other !== key)));
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>, index: number) {
    const row = rows[index]!;
    const foldKey = row.isOpen === undefined ? undefined : row.isOpen ? 'ArrowLeft' : 'ArrowRight';
    const target = destination(event.key, rows, index);
    if (['Enter', ' ', foldKey].includes(event.key)) activate(row);
    else if (target === undefined) return;
    else (event.currentTarget.parentElement!.children[target] as HTMLElement | undefined)?.focus();
    event.preventDefault();
  }

  return (
    <div
      className="tree"
      role="tree"
      aria-label="Nodes"
      onPointerLeave={() => highlight()}
      onBlur={() => highlight()}
    >
      {rows.map((row, index) => (
        <div
          key={row.key}
          role="treeitem"
          aria-level={row.level}
          aria-expanded={row.isOpen}
          tabIndex={row === tabStop ? 0 : -1}
          data-path={row.isRest ? undefined : row.node.path}
          data-invalid={!row.isRest && row.node.isInvalid}
          style={{ '--level': row.level } as CSSProperties}
          onClick={() => activate(row)}
          onKeyDown={(event) => onKeyDown(event, index)}
          onPointerEnter={() => highlight(row.isRest ? undefined : row.node)}
          onFocus={() => {
            setFocusedKey(row.key);
            highlight(row.isRest ? undefined : row.node);
          }}
        >
          {row.isOpen !== undefined && <Icon name="chevron" />}
          {row.isRest ? (
            <span className="node-rest">
              Show more ({row.node.childCount - row.node.children.length} left)
            </span>
          ) : (
            <NodeSummary node={row.node} />
          )}
        </div>
      ))}
    </div>
  );
});
