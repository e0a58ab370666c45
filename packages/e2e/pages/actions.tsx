import {
  ArrayOf,
  Checkbox,
  ErrorMessage,
  Form,
  Input,
  ObjectOf,
  Option,
  Radio,
  Reset,
  Select,
  Submit,
  useFormState,
} from 'formgrove';
import { useActionState } from 'react';
import { useFormStatus } from 'react-dom';

const value = { name: 'Ada', size: 1, plan: 'free', lines: [{ sku: 'a' }, { sku: 'b' }, { sku: 'c' }] };

function Buttons({ locks, formAction }) {
  // React gives no `pending` at all to a component that re-renders on its own after an action.
  const { pending } = useFormStatus();
  const { isSubmitting } = useFormState();
  return (
    <>
      <Submit
        name={formAction ? undefined : 'intent'}
        value="save"
        formAction={formAction}
        disabled={locks && isSubmitting}
      >
        Save
      </Submit>
      <Reset>Reset</Reset>
      <p data-testid="pending">{String(Boolean(pending))}</p>
      <p data-testid="submitting">{String(isSubmitting)}</p>
    </>
  );
}

/** `via` says how the form posts. A function action ends when the test calls `window.finish` with its answer. */
export default function Page({ via, checks, locks, errors, extra, log }) {
  const act = (formData) => {
    log(Object.fromEntries(formData));
    return new Promise((resolve) => (window.finish = resolve));
  };
  const [state, dispatch] = useActionState((_, formData) => act(formData), undefined);
  const action = { function: act, state: dispatch, url: '/save' }[via];
  const check = () => new Promise((resolve) => (window.pass = resolve));
  return (
    <Form value={value} action={action} errors={state?.errors ?? errors}>
      {extra && <Input name={extra} aria-label="Extra" />}
      <Input name="name" aria-label="Name" required asyncValidation={checks && check} />
      <ErrorMessage name="name" />
      <Checkbox name="gift" aria-label="Gift" />
      <Radio name="plan" value="free" aria-label="Free" />
      <Radio name="plan" value="paid" aria-label="Paid" />
      <Select name="size" aria-label="Size">
        <Option value={1}>Small</Option>
        <Option value={2}>Large</Option>
      </Select>
      <ArrayOf name="lines">
        {(names, { insert, move, remove }) => (
          <>
            {names.map((name) => (
              <ObjectOf key={name} name={name}>
                <Input name="sku" aria-label="SKU" />
              </ObjectOf>
            ))}
            <button
              type="button"
              onClick={() => (remove(names[1]), move(names[2], 0), insert(1, { sku: 'new' }))}
            >
              Shuffle
            </button>
          </>
        )}
      </ArrayOf>
      <Buttons locks={locks} formAction={via === 'button' ? act : undefined} />
    </Form>
  );
}
