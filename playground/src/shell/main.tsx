import './styles/base.css';
import './styles/layout.css';
import './styles/editor.css';
import './styles/narrow.css';
import { createRoot } from 'react-dom/client';
import { readFragment } from './address';
import { App } from './App';
import { Workspace } from './workspace';

const root = createRoot(document.getElementById('root')!);

async function openAddress() {
  const fragment = location.hash;
  const { source, notice } = await readFragment(fragment);
  if (fragment !== location.hash) return;
  document.title = `${source.title} · formgrove playground`;
  root.render(<App workspace={new Workspace(source)} notice={notice} />);
}

addEventListener('hashchange', openAddress);
void openAddress();
