import catalog from '../../examples/catalog.json';

/** Code that can be opened: an example, or what a share link carried. Edits are saved under its id. */
export interface Source {
  id: string;
  title: string;
  fileName: string;
  original: string;
  /** Of an example: a sentence on what it shows, and the address of its guide. */
  about?: { text: string; guide: string };
}

type Entry = Record<'title' | 'about' | 'guide', string>;

const files = import.meta.glob<string>('../../examples/*.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const groups = Object.entries(catalog).map(([title, entries]) => ({
  title,
  examples: Object.entries<Entry>(entries).map(([id, { title, about, guide }]): Source => ({
    id,
    title,
    about: { text: about, guide: `docs/${guide.replace(/#|$/, '.html$&')}` },
    fileName: `${id}.tsx`,
    original: files[`../../examples/${id}.tsx`]!,
  })),
}));

export const examples = groups.flatMap((group) => group.examples);
