import { fireEvent } from '@testing-library/react';
import { AutoForm } from 'formgrove/auto';
import { parseSubmission } from 'formgrove/server';
import { renderToString } from 'react-dom/server';
import { z } from 'zod';
import { input, renderStrict, settle, takeComplaints, testOn19 } from '../../react/test/setup';

const address = z.object({ kind: z.literal('post'), city: z.string(), country: z.string().default('NO') });

const schema = z.looseObject({
  version: z.literal(2),
  serial: z.number().meta({ readOnly: true }),
  secret: z.array(z.object({ on: z.boolean() })),
  billing: address,
  shipping: address.optional(),
  note: z.object({ kind: z.literal('note'), text: z.string() }).optional(),
  env: z.record(z.string(), z.number()),
  at: z.tuple([z.literal('xy'), z.number()]),
  tags: z.union([z.string(), z.array(z.string())]),
  limit: z.union([z.object({ most: z.number() }), z.literal(false)]),
  seen: z.boolean().nullable(),
  phone: z.object({ number: z.string(), mobile: z.boolean(), since: z.number().nullable() }).optional(),
  nickname: z.string().nullish(),
  motto: z.string().optional(),
  links: z.array(z.string()).optional(),
  extra: z.any(),
  since: z.iso.datetime({ offset: true }),
});

const value = {
  id: 'a1',
  version: 2,
  serial: 7,
  secret: [{ on: false }, { on: true }],
  billing: { kind: 'post', city: 'Oslo', country: 'SE' },
  env: { A: 1, 'b.c': 2 },
  at: ['xy', 3],
  tags: ['x', 'y'],
  limit: false,
  seen: null,
  nickname: null,
  motto: '',
  links: [],
  extra: { a: [1, null] },
  since: '2024-03-10T08:30:15+05:30',
};

const props = { schema, value, fields: { secret: { visible: false } } };

test('an untouched form posts back its data without JavaScript', async () => {
  const page = document.body.appendChild(document.createElement('div'));
  page.innerHTML = renderToString(<AutoForm {...props} action="/save" />);
  const post = new FormData(page.querySelector('form'));
  page.remove();
  // React 18 warns of layout effects when it renders to a string where there is a document.
  expect(takeComplaints().filter((text) => !text.includes('useLayoutEffect'))).toEqual([]);
  expect(await parseSubmission(post, { schema })).toEqual({ data: value });
});

testOn19('and with it', async () => {
  const action = jest.fn();
  renderStrict(<AutoForm {...props} action={action} />);
  await settle(() => fireEvent.submit(input(0).form));
  expect(await parseSubmission(action.mock.lastCall[0], { schema })).toEqual({ data: value });
});

describe('a box or a list that posts nothing', () => {
  const flags = z.object({ on: z.boolean().optional() });
  const schema = z.object({
    on: z.boolean().optional(),
    locked: z.boolean().optional().meta({ readOnly: true }),
    hidden: z.boolean().optional(),
    links: z.array(z.string()).optional(),
    needed: flags,
    saved: flags.optional(),
    absent: flags.optional(),
    rows: z.array(flags),
  });
  const value = { needed: {}, saved: {}, rows: [{}, { on: false }, {}] };

  async function post(...ticked) {
    const page = document.createElement('div');
    page.innerHTML = renderToString(
      <AutoForm {...{ schema, value }} fields={{ hidden: { visible: false } }} action="/save" />,
    );
    expect(takeComplaints().filter((text) => !text.includes('useLayoutEffect'))).toEqual([]);
    const form = page.querySelector('form');
    for (const name of ticked) form.elements[name].checked = true;
    return (await parseSubmission(new FormData(form), { schema })).data;
  }

  test('stays absent without JavaScript', async () => {
    expect(await post()).toEqual(value);
  });

  test('is there once it is ticked', async () => {
    const on = { on: true };
    expect(await post('on', 'saved.on', 'absent.on', 'rows[2].on')).toEqual({
      ...{ on: true, needed: {}, saved: on, absent: on },
      rows: [{}, { on: false }, on],
    });
  });
});
