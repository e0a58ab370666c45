// An app as its author writes it. compiler.test.tsx runs it through the React Compiler.
import {
  ArrayOf,
  Checkbox,
  Demon,
  ErrorMessage,
  ErrorSummary,
  Form,
  Input,
  ObjectOf,
  Option,
  Reset,
  Select,
  Step,
  Steps,
  useField,
  useForm,
  useFormState,
  useNode,
  useSteps,
  useWatch,
  Value,
  Watch,
  When,
} from 'formgrove';
import { createHistory } from 'formgrove/editor';
import { useState } from 'react';

function Show({ id, children }) {
  return <output data-testid={id}>{String(children)}</output>;
}

/** Is handed the state whole, and reads some keys only after others have changed. */
function Notes({ id, state }) {
  const notes = [state.showError && state.errors.map(({ message }) => message).join('+'), state.warning];
  return <Show id={id}>{state.isValidating ? 'checking' : notes.filter(Boolean).join()}</Show>;
}

function HookField(props) {
  const [proxyProps, state] = useField(props);
  return (
    <>
      <input {...proxyProps} />
      <Notes id={props.name} state={state} />
    </>
  );
}

function DemonField(props) {
  return (
    <Demon forwardedProps={props}>
      {(proxyProps, state) => (
        <>
          <input {...proxyProps} />
          <Notes id={props.name} state={state} />
        </>
      )}
    </Demon>
  );
}

function Line({ name, helper }) {
  return (
    <ObjectOf name={name}>
      <Input name="quantity" format="integer" minimum={1} />
      <ErrorMessage name="quantity" />
      <button type="button" onClick={helper.removeBy(name)}>
        Remove {name}
      </button>
      <button type="button" onClick={() => helper.move(name, 0)}>
        Raise {name}
      </button>
    </ObjectOf>
  );
}

function Totals({ shop }) {
  const lines = useWatch('lines');
  const count = useWatch((scope) => scope.array('lines').names.length);
  return (
    <>
      <Show id="quantities">{lines.map(({ quantity }) => quantity)}</Show>
      <Show id="count">{count}</Show>
      <Watch>{(scope) => <Show id="watched">{`${scope.get('total')} ${shop.currency}`}</Show>}</Watch>
    </>
  );
}

function Status({ state }) {
  if (state.isSubmitting) return <Show id="status">saving</Show>;
  return (
    <Show id="status">{`${state.isDirty ? 'dirty' : 'clean'} ${state.isValid ? 'valid' : 'invalid'}`}</Show>
  );
}

/** The mistake that snapshots are there to prevent: it reads a mutable node while it renders. */
function Careless({ renders }) {
  const node = useNode();
  const text = node.get('user');
  return <Show id="careless">{`${text} ${renders}`}</Show>;
}

export function Order({ value, shop, isFree, onSubmit }) {
  const form = useForm({ value, onSubmit });
  const state = useFormState(form);
  const [history] = useState(() => createHistory(form));
  const canUndo = useWatch(() => history.canUndo, form);
  const [limit, setLimit] = useState(5);
  return (
    <Form form={form} showErrors="change">
      <HookField name="user" minLength={2} pattern="[a-z]+" asyncValidation={isFree} />
      <DemonField
        name="code"
        validation={(code) => code.length <= limit || `Over ${limit}`}
        warning={(code) => code !== shop.currency || 'Odd'}
      />
      <ArrayOf name="lines">
        {(names, helper) => (
          <>
            {names.map((name) => (
              <Line key={name} name={name} helper={helper} />
            ))}
            <button type="button" onClick={helper.push}>
              Add
            </button>
          </>
        )}
      </ArrayOf>
      <Value name="total" value={(ctx) => limit * ctx.get('lines').length} />
      <Checkbox name="ships" />
      <When test={(ctx) => ctx.get('ships')}>
        <Select name="speed">
          <Option value={1}>Slow</Option>
          <Option value={2}>Fast</Option>
        </Select>
      </When>
      <Totals shop={shop} />
      <Status state={state} />
      <Careless renders={limit} />
      <div data-testid="summary">
        <ErrorSummary />
      </div>
      <button type="button" onClick={() => setLimit(2)}>
        Tighten
      </button>
      <button type="button" disabled={!canUndo} onClick={history.undo}>
        Undo
      </button>
      <Reset>Reset</Reset>
    </Form>
  );
}

function Progress() {
  const steps = useSteps();
  return (
    <>
      <Show id="progress">{`${steps.index + 1}/${steps.count} [${steps.invalid}]`}</Show>
      <button type="button" onClick={steps.next}>
        Next
      </button>
    </>
  );
}

export function Wizard() {
  return (
    <Form>
      <Steps>
        <Step>
          <Input name="a" required />
        </Step>
        <Step>
          <Input name="b" required />
        </Step>
        <Progress />
      </Steps>
    </Form>
  );
}
