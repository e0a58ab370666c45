// The Markdown of the reference. Props are lists, not tables, so that they fit a screen of any width.
import { slug } from 'github-slugger';
import { format } from 'prettier';

const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const fence = (language, text) => `\`\`\`${language} fragment\n${text.trim()}\n\`\`\``;
const blocks = (...parts) => parts.flat(Infinity).filter(Boolean).join('\n\n');

function byKind(items) {
  const kinds = [...new Set(items.map(({ kind }) => kind))];
  return kinds.map((kind) => [kind, items.filter((item) => item.kind === kind)]);
}

/** `typedForm` and `TypedForm` would share an anchor, so the later one says what it is. */
function headingOf(section) {
  const first = section.entry.sections.find(({ name }) => slug(name) === slug(section.name));
  return first === section
    ? section.name
    : `${section.name} (${section.kind === 'Types' ? 'type' : 'value'})`;
}

const linkTo = (section, from, name = section.name, folder = '') =>
  `[${code(name)}](${section.entry === from ? '' : folder + section.entry.page}#${slug(headingOf(section))})`;

/** A link for `@see docs/data.md#empty-values`, named after its heading or else its page. */
function guideLink(target) {
  const title = target.split(/[#/]/).at(-1).replace('.md', '').replaceAll('-', ' ');
  return `[${title}](../${target.slice('docs/'.length)})`;
}

const seeAlso = ({ pages }) => (pages.length > 0 ? `See ${pages.map(guideLink).join(', ')}.` : '');

function renderMember({ name, isOptional, type, comment }) {
  const paragraphs = [...comment.paragraphs];
  paragraphs.push([paragraphs.pop(), seeAlso(comment)].filter(Boolean).join(' '));
  const head = `**${code(name + (isOptional ? '?' : ''))}** ${code(type)}`;
  const text = blocks(
    paragraphs,
    comment.examples.map((example) => fence('tsx', example)),
  );
  return `- ${text ? `${head}\\\n${text}` : head}`.replace(/\n(?=.)/g, '\n  ');
}

function renderMembers(section, { entries, homes, sectionOf }) {
  // Props that only this component takes, in its entry and in those before it, are worth having in place.
  const rivals = entries
    .slice(0, entries.indexOf(section.entry) + 1)
    .flatMap(({ sections }) => sections)
    .filter((other) => other !== section && other.kind === 'Components');
  const isOnlyTaker = (owner) =>
    section.kind === 'Components' &&
    !rivals.some(({ groups }) => groups.some((group) => group.owner === owner));

  // All the props of an input are easier to look up under `FieldProps` than in the four types that make it up.
  const namesIn = ({ groups }) => groups.flatMap(({ members }) => members.map(({ name }) => name));
  const base =
    section.kind === 'Components' &&
    [...sectionOf.values()].find(
      (other) => other.comment.isExpanded && namesIn(other).every((name) => namesIn(section).includes(name)),
    );

  // A component may declare a prop of every input anew, with no comment, only to infer its type.
  const common = sectionOf.get('FieldProps');
  const isCommon = ({ name }) => section.kind === 'Components' && common && namesIn(common).includes(name);

  const own = [];
  const borrowed = new Map();
  for (const { owner, members } of section.groups) {
    const home = base && base.groups.some((group) => group.owner === owner) ? base : homes.get(owner);
    const isOwn = home === section || section.comment.isExpanded || isOnlyTaker(owner);
    for (const member of members) {
      const from = isOwn ? isCommon(member) && member.comment.paragraphs.length === 0 && common : home;
      if (from) borrowed.set(from, [...(borrowed.get(from) ?? []), member]);
      else own.push(member);
    }
  }
  return [
    own.map(renderMember).join('\n'),
    [...borrowed].map(
      ([home, members]) =>
        `From ${linkTo(home, section.entry)}: ${members.map(({ name }) => code(name)).join(', ')}.`,
    ),
  ];
}

async function renderSignature({ signature, entry, name }, { sectionOf }) {
  if (!signature) return [];
  const options = { parser: 'typescript', singleQuote: true, printWidth: 80 };
  const named = [...new Set(signature.match(/\b[A-Z]\w+/g))].filter(
    (word) => word !== name && ['Types', 'Classes'].includes(sectionOf.get(word)?.kind),
  );
  return [
    fence('ts', await format(signature, options)),
    named.length > 0 && `Types: ${named.map((word) => linkTo(sectionOf.get(word), entry, word)).join(', ')}.`,
  ];
}

async function renderSection(section, api) {
  const { comment, propsType } = section;
  return [
    `### ${headingOf(section)}`,
    comment.paragraphs,
    seeAlso(comment),
    await renderSignature(section, api),
    comment.examples.map((example) => fence('tsx', example)),
    propsType && [`Its props are ${code(propsType.name)}.`, ...propsType.comment.paragraphs].join(' '),
    renderMembers(section, api),
  ];
}

export async function renderEntry(entry, api) {
  const borrowed = entry.names.filter(({ section }) => section.entry !== entry);
  const parts = [`# ${entry.id}`, `What ${code(`import { … } from '${entry.id}'`)} gives.`];
  for (const [kind, sections] of byKind(entry.sections)) {
    parts.push(`## ${kind}`);
    if (kind === 'Shared members')
      parts.push('These names cannot be imported. They hold what several exports share.');
    for (const section of sections) parts.push(await renderSection(section, api));
  }
  if (borrowed.length > 0)
    parts.push(
      '## Also exported',
      `${borrowed.map(({ name, section }) => linkTo(section, entry, name)).join(', ')}.`,
    );
  return blocks(parts);
}

export function renderIndex({ entries }) {
  const list = (names) =>
    names.map(({ name, section }) => linkTo(section, undefined, name, 'reference/')).join(', ');
  return blocks(
    '# Reference',
    'Every export and prop, as the published types declare them. Whatever is not in those types is private to the kit, even if a module exports it.',
    entries.map((entry) => [
      `## [${entry.id}](reference/${entry.page})`,
      byKind(entry.names)
        .map(([kind, names]) => `- **${kind}:** ${list(names)}`)
        .join('\n'),
    ]),
    '## Error codes',
    '[One page](reference/errors.md) has the codes of all entries, with their params and default messages.',
  );
}
