// This script blocks the first paint, so that a page never flashes in the other theme. The text needs none of it.
import '../../playground/src/shell/styles/base.css';
import './styles/layout.css';
import './styles/article.css';
import './styles/samples.css';
import './styles/search.css';
import { autorun } from 'mobx';
import { theme, toggleTheme } from '../../playground/src/shell/theme';
import { addCopyButton } from './copy';
import { runWhenNear } from './live';
import { markCurrentHeading, revealCurrentPage } from './navigation';
import { setUpSearch } from './search';

const { src } = document.currentScript as HTMLScriptElement;

addEventListener('DOMContentLoaded', () => {
  const toggle = document.querySelector<HTMLElement>('.theme')!;
  toggle.addEventListener('click', toggleTheme);
  autorun(
    () =>
      (toggle.title = toggle.ariaLabel = `Switch to the ${theme.get() === 'dark' ? 'light' : 'dark'} theme`),
  );

  revealCurrentPage();
  markCurrentHeading();
  setUpSearch(new URL('..', src));
  document.querySelectorAll<HTMLElement>('.code').forEach(addCopyButton);
  document.querySelectorAll<HTMLElement>('.sample').forEach(runWhenNear);
});
