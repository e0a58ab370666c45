import { posix } from 'node:path';
import { escape, icon } from './html.mjs';

const HOME = 'docs/index.html';
const SUMMARY =
  'A form kit for React. A form reads like HTML, keeps what a person typed, and renders one field per keystroke however many it has.';

/** Every address is relative, so the site works under any path and from disk. */
const linksFrom = (address) => (target) => escape(posix.relative(posix.dirname(address), target));

function renderNavigation(contents, address) {
  const to = linksFrom(address);
  const item = (page) =>
    `<li><a href="${to(page.address)}"${page.address === address ? ' aria-current="page"' : ''}>${escape(page.title)}</a></li>`;
  const section = ({ title, pages }, index) =>
    `<p id="section-${index}">${escape(title)}</p><ul aria-labelledby="section-${index}">${pages.map(item).join('')}</ul>`;
  return `<nav id="contents" class="contents" aria-label="Manual" popover>${contents.map(section).join('\n')}</nav>`;
}

function renderDocument({ address, title, main, aside = '' }, contents) {
  const to = linksFrom(address);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escape(title)}</title>
<link rel="icon" href="${to('docs/assets/logo.svg')}">
<link rel="stylesheet" href="${to('docs/assets/manual.css')}">
<script src="${to('docs/assets/manual.js')}"></script>
</head>
<body>
<header class="header">
<a class="skip" href="#main-text">Skip to the text</a>
<button class="quiet menu" popovertarget="contents" aria-label="Menu">${icon('menu')}</button>
<a class="brand" href="${to(HOME)}"><img src="${to('docs/assets/logo.svg')}" alt="" width="26" height="26">formgrove</a>
<button class="find" aria-keyshortcuts="/ Control+K Meta+K">${icon('search')}<span>Search</span><kbd aria-hidden="true">/</kbd></button>
<button class="quiet theme" aria-label="Switch the theme">${icon('moon')}${icon('sun')}</button>
<a class="primary" href="${to('index.html')}">${icon('code')}<span>Playground</span></a>
</header>
<div class="columns">
${renderNavigation(contents, address)}
<main id="main-text">${main}</main>
${aside}
</div>
<dialog class="search" aria-label="Search">
<div class="search-bar">${icon('search')}<input role="combobox" aria-label="Search the manual" placeholder="Search the manual" aria-controls="search-results" aria-expanded="false" aria-autocomplete="list" autocomplete="off" autocapitalize="off" spellcheck="false"><button class="quiet" aria-label="Close">${icon('close')}</button></div>
<p role="status"></p>
<div id="search-results" role="listbox" aria-label="Results" hidden></div>
</dialog>
</body>
</html>`;
}

function renderOutline(headings) {
  const listed = headings.filter(({ level }) => level === 2 || level === 3);
  if (listed.length < 2) return '';
  const item = ({ id, text, level }) => `<li data-level="${level}"><a href="#${id}">${escape(text)}</a></li>`;
  return `<nav class="outline" aria-label="On this page"><p>On this page</p><ul>${listed.map(item).join('')}</ul></nav>`;
}

function renderNeighbours(page, contents) {
  const to = linksFrom(page.address);
  const pages = contents.flatMap((section) => section.pages);
  const index = pages.indexOf(page);
  const link = (other, relation, label) =>
    other
      ? `<a rel="${relation}" href="${to(other.address)}"><small>${label}</small> ${escape(other.title)}</a>`
      : '';
  if (index < 0) return '';
  return `<nav class="neighbours" aria-label="Previous and next page">${link(pages[index - 1], 'prev', 'Previous')}${link(pages[index + 1], 'next', 'Next')}</nav>`;
}

export function renderPage(page, contents) {
  const main = `<article>${page.html}</article>${renderNeighbours(page, contents)}`;
  const aside = renderOutline(page.headings);
  return renderDocument({ address: page.address, title: `${page.title} · formgrove`, main, aside }, contents);
}

export function renderHome(contents) {
  const to = linksFrom(HOME);
  const card = ({ address, title, covers }) =>
    `<li><a href="${to(address)}"><strong>${escape(title)}</strong> ${escape(covers)}</a></li>`;
  const section = ({ title, pages }) =>
    `<h2>${escape(title)}</h2><ul class="cards">${pages.map(card).join('')}</ul>`;
  const main = `<article class="home"><h1>formgrove</h1><p class="lead">${SUMMARY}</p>
<p class="actions"><a class="primary" href="${to(contents[0].pages[0].address)}">Get started</a> <a class="quiet" href="${to('index.html')}">Try it in the playground</a></p>
${contents.map(section).join('\n')}</article>`;
  return renderDocument({ address: HOME, title: 'The formgrove manual', main }, contents);
}
