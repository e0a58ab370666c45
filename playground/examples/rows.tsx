import {
  ArrayOf, ErrorMessage, Form, Input, ObjectOf, Submit,
} from 'formgrove';
import { memo } from 'react';

const stock = Array.from({ length: 1000 }, (_, index) => ({
  item: `Item ${index + 1}`,
  count: index % 50,
}));

// A keystroke re-renders one input, however many rows there are.
const Row = memo(function Row({ name }: { name: string }) {
  return (
    <ObjectOf name={name}>
      <div className="row">
        <Input name="item" aria-label="Item" required />
        <Input name="count" aria-label="Count"
          format="integer" minimum={0} />
      </div>
      <ErrorMessage name="item" />
      <ErrorMessage name="count" />
    </ObjectOf>
  );
});

export default function Stocktake() {
  return (
    <Form value={{ stock }}>
      <h1>Stocktake</h1>
      <Submit>Save 1,000 rows</Submit>
      {/* Chromium is slow to add many rows straight to a <form>. */}
      <div className="stack">
        <ArrayOf name="stock">
          {(names) => names.map((row) => <Row key={row} name={row} />)}
        </ArrayOf>
      </div>
    </Form>
  );
}
