import { observer } from 'mobx-react-lite';
import { type CSSProperties, type KeyboardEvent, useState } from 'react';
import { joinPath } from '../core';
import type { Model } from '../model/Model';
import { type Choices, type Line, outline, PAGE_SIZE, search } from '../model/outline';
import { NodeSummary, UnrenderedSummary } from './Summary';

const nodeOf = (line: Line) => (line.kind === 'node' ? line.node : undefined);

const isOpen = (line: Line) => (line.kind === 'node' ? line.isOpen : undefined);

const pathOf = (line: Line) =>
  line.kind === 'unrendered' ? joinPath(line.group.path, line.part.step) : nodeOf(line)?.path;

/** The line that a key moves to, as in the tree pattern of WAI-ARIA. */
function destination(key: string, lines: readonly Line[], index: number): number | undefined {
  const line = lines[index]!;
  const moves: Record<string, number> = {
    ArrowUp: index - 1,
    ArrowDown: index + 1,
    ArrowLeft: lines.findLastIndex(({ level }, at) => at < index && level < line.level),
    ArrowRight: isOpen(line) ? index + 1 : index,
    Home: 0,
    End: lines.length - 1,
  };
  return moves[key];
}

/** It renders again when nodes come or go. An edit renders only the summaries that it changes. */
export const Tree = /* @__PURE__ */ observer(function Tree({
  model,
  query,
}: {
  model: Model;
  query: string;
}) {
  const [choices, setChoices] = useState<Choices>({ open: new Map(), limits: new Map() });
  const [focusedId, setFocusedId] = useState<string>();
  const lines = query ? search(model.index.all, query, choices) : outline(model.root, choices);
  const tabStop = lines.find(({ id }) => id === focusedId) ?? lines[0];
  if (!tabStop) return <p className="note">No path holds this text.</p>;

  function activate(line: Line) {
    const { open, limits } = choices;
    if (line.kind === 'more') {
      const limit = (limits.get(line.owner) ?? PAGE_SIZE) + 4 * PAGE_SIZE;
      setChoices({ open, limits: new Map(limits).set(line.owner, limit) });
    } else if (line.kind === 'node') {
      if (line.isOpen === undefined) model.scrollTo(line.node);
      else setChoices({ open: new Map(open).set(line.id, !line.isOpen), limits });
    }
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>, line: Line, index: number) {
    const foldKey = isOpen(line) === undefined ? undefined : isOpen(line) ? 'ArrowLeft' : 'ArrowRight';
    const target = destination(event.key, lines, index);
    const focus = (at: number) =>
      (event.currentTarget.parentElement!.children[at] as HTMLElement | undefined)?.focus();
    if (['Enter', ' ', foldKey].includes(event.key)) {
      // "Show more" may be about to go, and focus with it.
      if (line.kind === 'more') focus(index - 1);
      activate(line);
    } else if (target !== undefined) focus(target);
    else return;
    event.preventDefault();
  }

  return (
    <div role="tree" aria-label="Nodes" onMouseLeave={() => model.pointAt()} onBlur={() => model.pointAt()}>
      {lines.map((line, index) => (
        <div
          key={line.id}
          role="treeitem"
          aria-level={line.level}
          aria-expanded={isOpen(line)}
          tabIndex={line === tabStop ? 0 : -1}
          data-path={pathOf(line)}
          style={{ '--level': line.level } as CSSProperties}
          onClick={() => activate(line)}
          onKeyDown={(event) => onKeyDown(event, line, index)}
          // React fires no `onMouseEnter` for a pointer that comes from outside the shadow root.
          onMouseOver={() => model.pointAt(nodeOf(line))}
          onFocus={() => {
            setFocusedId(line.id);
            model.pointAt(nodeOf(line));
          }}
        >
          {line.kind === 'node' && <NodeSummary model={model} node={line.node} isMatch={line.isMatch} />}
          {line.kind === 'unrendered' && <UnrenderedSummary model={model} line={line} />}
          {line.kind === 'more' && (
            <span className="more">Show more ({line.count.toLocaleString('en')} left)</span>
          )}
        </div>
      ))}
    </div>
  );
});
