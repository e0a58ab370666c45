// A script of its own, which is loaded when the search is first opened.
import MiniSearch from 'minisearch';

export interface Passage {
  heading: string;
  /** Of a prop or an error code: the heading that it stands under. */
  under?: string;
  page: string;
  /** From the manual's first page. */
  address: string;
  text: string;
  code: string;
}

export type Search = (query: string) => { passage: Passage; terms: string[] }[];

/** Given by build/site.mjs. */
declare const PASSAGES: Passage[];

const MAX_RESULTS = 20;

const index = new MiniSearch({
  fields: ['heading', 'under', 'page', 'text', 'code'],
  tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
  // `keepDirty` is also found by "dirty".
  processTerm: (term) =>
    [...new Set([term, ...term.split(/(?<=[a-z])(?=[A-Z])/)])].map((word) => word.toLowerCase()),
  searchOptions: {
    boost: { heading: 6, under: 0.5, code: 0.3 },
    prefix: true,
    fuzzy: (term) => (term.length > 4 ? 1 : false),
    processTerm: (term) => term.toLowerCase(),
  },
});
index.addAll(PASSAGES.map((passage, id) => ({ ...passage, id })));

const search: Search = (query) => {
  const isExact = (id: number) => PASSAGES[id]!.heading.toLowerCase() === query.toLowerCase();
  // Short of the very name of a prop, a guide is the better answer.
  const boostDocument = (id: number) => (isExact(id) ? 10 : PASSAGES[id]!.under ? 0.5 : 1);
  const withAllWords = index.search(query, { combineWith: 'AND', boostDocument });
  const found = withAllWords.length > 0 ? withAllWords : index.search(query, { boostDocument });
  return found.slice(0, MAX_RESULTS).map(({ id, terms }) => ({ passage: PASSAGES[id]!, terms }));
};

Object.assign(document.currentScript!, { search });
