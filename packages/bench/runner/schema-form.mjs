import { OverCap } from './browser.mjs';
import { bundlePage } from './bundle.mjs';
import { count, figure, table } from './markdown.mjs';
import { duration, median } from './samples.mjs';

const KEYSTROKES = 7;

const CASES = {
  sparse: '100 groups of 20, one saved',
  full: '100 groups of 20, all saved',
  flat: 'no groups, all saved',
};

// AutoForm checks the data at each keystroke. Its peer is left at its default, which checks only on submit.
const SUBJECTS = {
  AutoForm: `
    import { AutoForm } from 'formgrove/auto';
    drive((schema, value, hear) => createElement(AutoForm, { schema, value, onChange: ({ data }) => hear(data) }));`,
  'react-jsonschema-form': `
    import Form from '@rjsf/core';
    import validator from '@rjsf/validator-ajv8';
    drive((schema, initialFormData, hear) =>
      createElement(Form, { schema, initialFormData, validator, onChange: ({ formData }) => hear(formData) }));`,
};

async function measureIn(tab, id) {
  try {
    const { spans, inputs } = await tab.call('open', id);
    const keystrokes = [];
    while (keystrokes.length < KEYSTROKES) keystrokes.push(duration(await tab.call('type')));
    return [count(inputs), figure(duration(spans)), figure(median(keystrokes))];
  } catch (error) {
    if (error instanceof OverCap) return ['', error.message, ''];
    throw error;
  }
}

/** Markdown on opening a schema of 2,000 properties in a new page, and on typing in it. */
export async function measureSchemaForm(browser) {
  const rows = [];
  for (const [subject, source] of Object.entries(SUBJECTS)) {
    const script = await bundlePage(`
      import { drive } from './page/schema-form.jsx';
      import { createElement } from 'react';
      ${source}`);
    for (const [id, description] of Object.entries(CASES)) {
      const tab = await browser.open(script);
      rows.push([description, subject, ...(await measureIn(tab, id).finally(() => tab.close()))]);
    }
  }
  return [
    '## A schema of 2,000 properties',
    `Script milliseconds to open it once in a new page, and the median of ${KEYSTROKES} keystrokes.`,
    table(
      ['Schema', 'Library', 'Inputs drawn', 'Open', 'Keystroke'],
      rows.toSorted(([a], [b]) => a.localeCompare(b)),
    ),
  ].join('\n\n');
}
