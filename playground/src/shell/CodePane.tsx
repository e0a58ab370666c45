import { observer } from 'mobx-react-lite';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import { createEditor, type Editor } from './editor/create-editor';
import { TypeCheck } from './editor/type-check';
import { Icon } from './Icon';
import { TypeErrors } from './TypeErrors';
import type { Workspace } from './workspace';

export const CodePane = observer(function CodePane({ workspace }: { workspace: Workspace }) {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(null);
  const types = useMemo(() => new TypeCheck(), []);
  const { problem } = workspace.sandbox;

  useEffect(() => types.follow(workspace), [types, workspace]);
  useLayoutEffect(() => {
    editor.current = createEditor(host.current!, workspace, types);
    return editor.current.destroy;
  }, [types, workspace]);

  function revert() {
    workspace.revert();
    editor.current!.goToLine(1);
  }

  return (
    <section className="pane code" aria-label="Code">
      <div className="bar">
        <h2>Code</h2>
        <span className="caption">{workspace.source.fileName}</span>
        <span id="editor-hint" className="hint">
          Esc, then Tab, leaves the editor
        </span>
        {workspace.isEdited && (
          <button
            className="quiet"
            title="Back to the original code. Undo brings your edits back."
            onClick={revert}
          >
            <Icon name="revert" />
            Revert
          </button>
        )}
      </div>
      <div ref={host} className="editor" />
      <div role="status">
        {!workspace.isSaved && (
          <div className="notice">
            <p>
              The browser's storage is full or blocked, so a reload would lose these edits. Share keeps them
              in a link.
            </p>
          </div>
        )}
        {problem && (
          <div className="problem" data-testid="problem">
            <strong>{problem.title}</strong>
            {problem.line && (
              <button onClick={() => editor.current!.goToLine(problem.line!)}>line {problem.line}</button>
            )}
            <pre tabIndex={0}>{problem.message}</pre>
          </div>
        )}
      </div>
      {!problem && <TypeErrors types={types} onGoTo={(line) => editor.current!.goToLine(line)} />}
    </section>
  );
});
