import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { samplesIn } from '../../scripts/docs/samples.mjs';
import { createFenceRenderer } from './fences.mjs';
import { markTables } from './tables.mjs';

const textOf = ({ children }) =>
  children
    .map(({ type, content }) =>
      type.endsWith('break') ? ' ' : type === 'text' || type === 'code_inline' ? content : '',
    )
    .join('');

/** In the reference, an item of a list that starts with a name in bold code describes a prop, a member or an error code. */
function memberAt(tokens, index) {
  if (tokens[index].type !== 'list_item_open') return undefined;
  const [first, second, third] =
    tokens[index + 2].children?.filter(({ type, content }) => content || type !== 'text') ?? [];
  const isMember =
    first?.type === 'strong_open' && second.type === 'code_inline' && third.type === 'strong_close';
  return isMember ? second.content.replace(/\?$/, '') : undefined;
}

/** Gives headings the anchors that GitHub gives them, and cuts the page into the passages that search finds. */
function outline(tokens, isReference) {
  const slugger = new Slugger();
  const headings = [];
  const passages = [];
  let section = { heading: '', text: '', code: '' };
  let passage = section;
  for (const [index, token] of tokens.entries()) {
    const member = isReference && memberAt(tokens, index);
    if (token.type === 'heading_open') {
      const [text, level] = [textOf(tokens[index + 1]), Number(token.tag[1])];
      const id = slugger.slug(text);
      token.attrSet('id', id);
      headings.push({ id, text, level });
      passages.push(
        (passage = section = { id: level > 1 ? id : undefined, heading: text, text: '', code: '' }),
      );
    } else if (member) {
      const id = slugger.slug(`${section.id}--${member.replaceAll('.', '-')}`);
      token.attrSet('id', id);
      token.attrSet('class', 'member');
      passages.push((passage = { id, heading: member, under: section.heading, text: '', code: '' }));
    } else if (token.type === 'bullet_list_close') passage = section;
    else if (token.type === 'fence') passage.code += token.content;
    else if (token.type === 'inline' && tokens[index - 1].type !== 'heading_open')
      passage.text += `${textOf(token)} `;
  }
  return { title: headings.find(({ level }) => level === 1)?.text, headings, passages };
}

function resolveLinks(tokens, resolveLink) {
  for (const { children } of tokens.filter(({ type }) => type === 'inline')) {
    for (const [index, token] of children.entries()) {
      const attribute = { link_open: 'href', image: 'src' }[token.type];
      if (!attribute) continue;
      const address = resolveLink(token.attrGet(attribute));
      if (address) token.attrSet(attribute, address);
      else if (token.type === 'link_open') {
        token.hidden = true;
        children.slice(index).find(({ type }) => type === 'link_close').hidden = true;
      }
    }
  }
}

/** Returns the function that turns a page into `{ html, title, headings, passages }`. */
export async function createRenderer() {
  const markdown = new MarkdownIt({ html: true });
  const { rules } = markdown.renderer;
  const renderFence = await createFenceRenderer();
  rules.fence = (tokens, index, _options, page) => renderFence(tokens[index], page);
  rules.table_open = (tokens, index, _options, _page, self) =>
    `<div${self.renderAttrs(tokens[index])}><table>`;
  rules.table_close = () => '</table></div>';
  rules.heading_close = (tokens, index) => {
    const { tag } = tokens[index];
    const id = tokens[index - 2].attrGet('id');
    // For a pointer only: the keyboard and screen readers have "On this page".
    const anchor = `<a class="anchor" href="#${id}" aria-hidden="true" tabindex="-1"></a>`;
    return `${tag === 'h1' ? '' : anchor}</${tag}>\n`;
  };

  return (text, { source, resolveLink, fromHere }) => {
    const tokens = markdown.parse(text, {});
    const page = outline(tokens, source.startsWith('docs/reference/'));
    resolveLinks(tokens, resolveLink);
    markTables(tokens, textOf);
    const html = markdown.renderer.render(tokens, markdown.options, {
      source,
      fromHere,
      samples: samplesIn(text),
    });
    return { ...page, html };
  };
}
