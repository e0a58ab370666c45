import { Demon, ErrorMessage, Form, Submit } from 'formgrove';
import type { FieldProps } from 'formgrove';

// Any widget will do: this one has no <input> at all.
function Rating(props: FieldProps<number> & { label: string }) {
  return (
    <Demon forwardedProps={props}>
      {({ id, value, onChange, onBlur }) => (
        <fieldset id={id} tabIndex={-1} onBlur={onBlur}>
          <legend>{props.label}</legend>
          <div className="row">
            {[1, 2, 3, 4, 5].map((stars) => (
              <button key={stars} type="button"
                aria-label={`${stars} of 5`}
                aria-pressed={stars <= Number(value)}
                onClick={() => onChange(stars)}>
                {stars}
              </button>
            ))}
          </div>
          <ErrorMessage name={props.name} />
        </fieldset>
      )}
    </Demon>
  );
}

export default function Review() {
  return (
    <Form value={{ food: 4 }}>
      <h1>How was your meal?</h1>
      <Rating name="food" label="Food" required />
      <Rating name="service" label="Service" required />
      <Submit>Send review</Submit>
    </Form>
  );
}
