// A shadow root keeps these rules from the page and the page's from the panel. Only inherited properties cross it,
// and `all: initial` stops those, but for the page's `color-scheme`.
const CSS = `
:host { display: block; }
:host([hidden]) { display: none; }
.panel {
  all: initial; color-scheme: inherit; visibility: inherit;
  --line: light-dark(#d9ded8, #333b36); --muted: light-dark(#58635c, #a2aea6); --hover: light-dark(#eef1ed, #202623);
  --good: light-dark(#17663a, #7fd6a1); --bad: light-dark(#b3261e, #ff9c94);
  --warn: light-dark(#7a5200, #e8c270); --info: light-dark(#1d5bbf, #8dbcff);
  --mono: 12px/18px ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; --sans: 12px/18px system-ui, sans-serif;
  display: flex; flex-direction: column; box-sizing: border-box; height: 100%; max-height: inherit; overflow: auto;
  border: 1px solid var(--line); border-radius: inherit;
  font: var(--sans); color: light-dark(#1b211d, #e4eae5); background: light-dark(#fbfcfa, #151917);
}
p, pre, ol, ul { margin: 0; padding: 0; list-style: none; }
button { padding: 0; border: 0; font: inherit; color: inherit; background: none; cursor: pointer; }
:focus-visible { outline: 2px solid var(--info); outline-offset: -2px; }

.section { display: flex; flex: 0 1 auto; flex-direction: column; min-height: 64px; }
.section + .section { border-top: 1px solid var(--line); }
.section[data-open='false'] { flex: none; min-height: 0; }
.section[data-section='tree'][data-open='true'] { flex-grow: 1; }
.bar { display: flex; flex: none; gap: 8px; align-items: center; height: 32px; padding-right: 8px; }
.title { position: relative; flex: 1; height: 100%; padding-left: 26px; font-weight: 600; text-align: left; }
.tool { height: 24px; padding: 0 6px; color: var(--muted); }
input {
  box-sizing: border-box; width: 50%; max-width: 200px; height: 24px; padding: 0 6px;
  border: 1px solid var(--line); border-radius: 5px; font: inherit; color: inherit; background: none;
}
.body { max-height: 180px; padding-bottom: 6px; overflow: auto; }
[data-section='tree'] .body { max-height: 60vh; }
pre, .note, .blockers p, .blockers li { padding: 0 12px 0 26px; overflow-wrap: anywhere; }
pre { font: var(--mono); white-space: pre-wrap; }
.note, .aside, .remark { color: var(--muted); }
.error { color: var(--bad); }
.warning { color: var(--warn); }
.more { font: var(--sans); color: var(--info); cursor: pointer; }

.title::before, [role='treeitem'][aria-expanded]::before {
  content: ''; position: absolute; top: 13px; left: 11px; width: 5px; height: 5px;
  border: solid var(--muted); border-width: 0 1.5px 1.5px 0; rotate: -45deg;
}
[role='treeitem'][aria-expanded]::before { top: 8px; left: calc(var(--level) * 14px - 3px); }
.title[aria-expanded='true']::before, [role='treeitem'][aria-expanded='true']::before { rotate: 45deg; }
[role='treeitem'] {
  position: relative; display: flex; flex-wrap: wrap; column-gap: 4px; align-items: center;
  padding: 3px 8px 3px calc(var(--level) * 14px + 12px); font: var(--mono); cursor: default;
}
[role='treeitem']:hover, .entry:hover, .blockers li:hover { background: var(--hover); }
.text { flex: 1 1 auto; overflow-wrap: anywhere; }
.name[data-kind='object'], .name[data-kind='array'] { font-weight: 700; }
.value { color: var(--info); white-space: pre-wrap; }
.remark { flex-basis: 100%; font: var(--sans); overflow-wrap: anywhere; }

.badge {
  flex: none; padding: 0 5px; border: 1px solid var(--line); border-radius: 5px;
  font: 11px/15px system-ui, sans-serif; color: var(--muted);
}
[data-badge='valid'], [data-badge='success'] { color: var(--good); }
[data-badge='invalid'], [data-badge='refuse'], [data-badge='failure'] { color: var(--bad); }
[data-badge='dirty'] { color: var(--warn); }
[data-badge='validating'], [data-badge='submit'], [data-badge='send'] { color: var(--info); }
.entry {
  display: flex; gap: 6px; align-items: center; box-sizing: border-box; width: 100%; height: 24px;
  padding: 0 8px 0 26px; font: var(--mono); text-align: left;
}
.entry .badge { width: 44px; text-align: center; }
.summary { flex: 1; width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
`;

/** The styled shadow root of an element, made on the first call. */
export function shadowOf(host: HTMLElement): ShadowRoot {
  if (host.shadowRoot) return host.shadowRoot;
  const shadow = host.attachShadow({ mode: 'open' });
  const page = host.ownerDocument;
  // A Content Security Policy may forbid a `<style>`, but not an adopted sheet. jsdom has only the former.
  if (shadow.adoptedStyleSheets && page.defaultView) {
    const sheet = new page.defaultView.CSSStyleSheet();
    sheet.replaceSync(CSS);
    shadow.adoptedStyleSheets = [sheet];
  } else {
    shadow.appendChild(page.createElement('style')).textContent = CSS;
  }
  return shadow;
}
