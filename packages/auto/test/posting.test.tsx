import { fireEvent } from '@testing-library/react';
import { AutoForm } from 'formgrove/auto';
import { parseSubmission } from 'formgrove/server';
import { renderToString } from 'react-dom/server';
import { z } from 'zod';
import { input, renderStrict, settle, testOn19 } from '../../react/test/setup';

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
  expect(await parseSubmission(post, { schema })).toEqual({ data: value });
});

testOn19('and with it', async () => {
  const action = jest.fn();
  renderStrict(<AutoForm {...props} action={action} />);
  await settle(() => fireEvent.submit(input(0).form));
  expect(await parseSubmission(action.mock.lastCall[0], { schema })).toEqual({ data: value });
});
