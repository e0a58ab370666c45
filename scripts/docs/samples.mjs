// Reads the code samples of a Markdown page. docs/playground.md describes the words that may follow a fence's language.
import MarkdownIt from 'markdown-it';
import { componentOf, continueModule, toLines } from './modules.mjs';

const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };
const WORDS = ['live', 'continued', 'fragment'];

/** `{3,7-9}` as a list of line numbers. */
const markedLinesIn = (text) =>
  [...text.matchAll(/(\d+)(?:-(\d+))?/g)].flatMap(([, from, to = from]) =>
    Array.from({ length: to - from + 1 }, (_, offset) => Number(from) + offset),
  );

/** What follows the backticks, as in `tsx live {3,7-9}`. */
export function readFenceInfo(info) {
  const [marks = ''] = /\{.*\}/.exec(info) ?? [];
  const [language, ...words] = info.replace(marks, '').trim().split(/\s+/);
  return { language, words, marked: markedLinesIn(marks) };
}

/**
 * Each TypeScript block of a page that is a module. `lines` hold its code, with that of the blocks that it
 * continues, and each knows its line on the page. `faults` say what is wrong with how it is marked.
 */
export function samplesIn(markdown) {
  const samples = [];
  for (const { type, info, content, map } of new MarkdownIt().parse(markdown, {})) {
    const { language, words } = readFenceInfo(info);
    if (type !== 'fence' || !Object.hasOwn(EXTENSIONS, language) || words.includes('fragment')) continue;
    const fenceLine = map[0] + 1;
    const faults = words
      .filter((word) => !WORDS.includes(word))
      .map((word) => `"${word}" means nothing after ${language}. Use ${WORDS.join(', ')} or {1,3-5}.`);

    let lines = toLines(content, fenceLine + 1);
    if (words.includes('continued')) {
      const before = samples.findLast((sample) => sample.extension === 'tsx');
      if (before) lines = continueModule(before.lines, lines);
      else faults.push('This block is marked "continued", but no tsx block comes before it.');
    }

    const code = `${lines.map(({ text }) => text).join('\n')}\n`;
    const isLive = words.includes('live');
    const component = isLive ? componentOf(code) : undefined;
    if (isLive && !component) faults.push('A live sample must export the component to show.');
    samples.push({ extension: EXTENSIONS[language], fenceLine, lines, code, isLive, component, faults });
  }
  return samples;
}
