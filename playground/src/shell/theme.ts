import { autorun, observable, runInAction } from 'mobx';
import type { Theme } from '../protocol';
import { load, save } from './storage';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');

function chosenTheme(): Theme {
  const saved = load('theme');
  return saved === 'light' || saved === 'dark' ? saved : systemTheme();
}

export const theme = observable.box(chosenTheme());
const refresh = () => runInAction(() => theme.set(chosenTheme()));

prefersDark.addEventListener('change', refresh);
autorun(() => (document.documentElement.dataset.theme = theme.get()));

/** Switches the theme. Switching back to the system's own follows the system again. */
export function toggleTheme() {
  const next = theme.get() === 'dark' ? 'light' : 'dark';
  save('theme', next === systemTheme() ? undefined : next);
  refresh();
}
