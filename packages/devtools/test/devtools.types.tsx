import { createForm, Form, inspect, type Messages, useForm } from 'formgrove';
import { Inspector } from 'formgrove/devtools';
import { de } from 'formgrove/messages';
import { z } from 'zod';

export function Typed() {
  const form = useForm({ schema: z.object({ count: z.string().transform(Number) }) });
  inspect(form).listen((event) => event.type === 'refuse' && event.errors[0]?.path);
  return (
    <Form form={form} messages={{ ...de, required: 'Fehlt' }}>
      <Inspector form={form} isSecret={(path) => path.endsWith('iban')} style={{ height: 300 }} />
      {/* @ts-expect-error It draws no children. */}
      <Inspector>Text</Inspector>
    </Form>
  );
}

inspect(createForm().field<number>('count'));
inspect(createForm().array<string>('tags'));
// @ts-expect-error The path may lead nowhere.
inspect(createForm().at('typo'));

export const withOneParameter: Messages = { minItems: ({ min }) => `At least ${String(min)}` };
