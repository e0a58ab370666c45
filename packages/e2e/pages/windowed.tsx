import { ArrayOf, ErrorSummary, Form, Input, ObjectOf, Submit } from 'formgrove';
import { useRef, useState } from 'react';

const HEIGHT = 30;
const value = { rows: Array.from({ length: 5000 }, (_, id) => ({ id, count: 1 })) };

export default function Page({ log }) {
  const [first, setFirst] = useState(0);
  const pane = useRef(null);
  const reveal = ({ path }) => pane.current.scrollTo(0, path.match(/\d+/)[0] * HEIGHT);
  return (
    <Form value={value} onSubmit={(data) => log(data)}>
      <ErrorSummary onNavigate={reveal} />
      <div
        ref={pane}
        data-testid="pane"
        style={{ height: 10 * HEIGHT, overflow: 'auto' }}
        onScroll={(event) => setFirst(Math.floor(event.currentTarget.scrollTop / HEIGHT))}
      >
        <div style={{ height: 5000 * HEIGHT, position: 'relative' }}>
          <ArrayOf name="rows">
            {(names) =>
              names.slice(first, first + 10).map((name, index) => (
                <ObjectOf key={name} name={name}>
                  <Input
                    name="count"
                    label="Count"
                    format="integer"
                    data-testid={`row ${first + index}`}
                    style={{ position: 'absolute', top: (first + index) * HEIGHT }}
                  />
                </ObjectOf>
              ))
            }
          </ArrayOf>
        </div>
      </div>
      <Submit>Save</Submit>
    </Form>
  );
}
