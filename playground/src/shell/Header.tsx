import { observer } from 'mobx-react-lite';
import { goToExample } from './address';
import { examples, groups } from './examples';
import { Icon } from './Icon';
import logo from './logo.svg';
import { Share } from './Share';
import { theme, toggleTheme } from './theme';
import type { Workspace } from './workspace';

export const Header = observer(function Header({ workspace }: { workspace: Workspace }) {
  const { source } = workspace;
  const isDark = theme.get() === 'dark';
  const themeLabel = `Switch to the ${isDark ? 'light' : 'dark'} theme`;

  return (
    <header className="header">
      <h1>
        <img src={logo} alt="" width="26" height="26" />
        <span className="name">
          formgrove <span>playground</span>
        </span>
      </h1>
      <div className="picker">
        <select aria-label="Example" value={source.id} onChange={(event) => goToExample(event.target.value)}>
          {!examples.includes(source) && <option value={source.id}>{source.title}</option>}
          {groups.map((group) => (
            <optgroup key={group.title} label={group.title}>
              {group.examples.map(({ id, title }) => (
                <option key={id} value={id}>
                  {title}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
        <Icon name="chevron" />
      </div>
      <a className="quiet" href="docs/index.html">
        <Icon name="book" />
        <span>Manual</span>
      </a>
      <button className="quiet" aria-label={themeLabel} title={themeLabel} onClick={toggleTheme}>
        <Icon name={isDark ? 'sun' : 'moon'} />
      </button>
      <Share workspace={workspace} />
      {source.about && (
        <p className="about">
          {source.about.text} <a href={source.about.guide}>Read the guide</a>
        </p>
      )}
    </header>
  );
});
