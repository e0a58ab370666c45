import catalog from '../../examples/catalog.json';

/** Code that can be opened: an example, or what a share link carried. Edits are saved under its id. */
export interface Source {
  id: string;
  title: string;
  fileName: string;
  original: string;
}

const files = import.meta.glob<string>('../../examples/*.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const groups = Object.entries(catalog).map(([title, titles]) => ({
  title,
  examples: Object.entries<string>(titles).map(([id, title]): Source => ({
    id,
    title,
    fileName: `${id}.tsx`,
    original: files[`../../examples/${id}.tsx`]!,
  })),
}));

export const examples = groups.flatMap((group) => group.examples);
