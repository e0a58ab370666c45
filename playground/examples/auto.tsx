import { AutoForm } from 'formgrove/auto';

// JSON Schema, as here, or a zod or ArkType schema.
const schema = {
  type: 'object',
  required: ['title', 'level'],
  properties: {
    title: { type: 'string', minLength: 5 },
    level: { enum: ['Beginner', 'Advanced'] },
    minutes: { type: 'integer', maximum: 45, description: 'Up to 45' },
    summary: { type: 'string' },
    topics: { type: 'array', items: { type: 'string', title: 'Topic' } },
    recorded: { type: 'boolean', title: 'You may record it' },
  },
};

export default function Proposal() {
  return (
    <div className="stack">
      <h1>Propose a talk</h1>
      <AutoForm
        schema={schema}
        value={{ level: 'Beginner', minutes: 30, topics: ['Forms'] }}
        fields={{ summary: { control: 'textarea' } }}
      />
    </div>
  );
}
