// A form that reads a long-lived store in every way there is, and the means to see what is left of it.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  ArrayOf,
  Demon,
  ErrorMessage,
  ErrorSummary,
  Form,
  Input,
  ObjectOf,
  Step,
  Steps,
  Submit,
  useFormState,
  useNode,
  useWatch,
  Value,
  Watch,
  When,
} from 'formgrove';
import { getObserverTree, makeAutoObservable, observable } from 'mobx';

class Address {
  city = 'Oslo';
  constructor() {
    makeAutoObservable(this);
  }
}

const READERS =
  `rule required check lateCheck group schema filter fallback derived message when watch hook demon
rows`.split(/\s/);

/** Has one key for each kind of function that may read it. */
export const createStore = () => ({
  read: observable(Object.fromEntries(READERS.map((key) => [key, 1]))),
  value: observable({ user: 'ada', address: new Address(), lines: [{ quantity: 1 }] }),
});

/** The keys of the store that something observes. */
export function observedIn({ read, value }) {
  const keys = [...READERS.map((key) => [read, key]), [value, 'user']];
  const observed = keys.filter(([owner, key]) => getObserverTree(owner, key).observers).map(([, key]) => key);
  return getObserverTree(value.address, 'city').observers ? [...observed, 'city'] : observed;
}

export const ALL_KEYS = [...READERS, 'user', 'city'];

function Hooks({ read, onNode }) {
  onNode(useNode());
  return `${useWatch(() => read.hook)} ${useWatch('user')} ${useFormState().isValid}`;
}

/** `onNode` is handed the form's node at each render. */
export function App({ store: { read, value }, onNode, form = undefined, children = undefined }) {
  const schema = {
    '~standard': { version: 1, vendor: 'test', validate: (data) => (read.schema, { value: data }) },
  };
  return (
    <Form
      form={form}
      value={value}
      schema={schema}
      showErrors="always"
      onChange={({ data }) => data}
      onValidChange={() => {}}
    >
      <Input
        name="user"
        validation={() => !!read.rule}
        required={() => read.required}
        outputFilter={(user) => user.repeat(read.filter)}
      />
      <Input name="slow" asyncValidation={async () => true} debounce={60_000} />
      <Input name="now" defaultValue={() => read.fallback} asyncValidation={async () => !!read.check} />
      <Input name="never" defaultValue="a" asyncValidation={(_, ctx) => new Promise(() => ctx.get('late'))} />
      <Value name="late" value={() => read.lateCheck} />
      <Input name="blank" required messages={{ required: () => `Needs ${read.message}` }} />
      <ErrorMessage name="blank" />
      <ErrorSummary />
      <ObjectOf name="address" validation={() => !!read.group}>
        <Input name="city" />
      </ObjectOf>
      <ArrayOf name="lines">
        {(names) =>
          read.rows &&
          names.map((name) => (
            <ObjectOf key={name} name={name}>
              <Input name="quantity" validation={() => !!read.rule} />
            </ObjectOf>
          ))
        }
      </ArrayOf>
      <When test={() => read.when}>
        <Value name="derived" value={() => read.derived} />
      </When>
      <Steps>
        <Step>
          <Demon name="custom">{(proxyProps) => <input {...proxyProps} size={read.demon} />}</Demon>
        </Step>
      </Steps>
      <Watch>{() => read.watch}</Watch>
      <Hooks read={read} onNode={onNode} />
      <Submit />
      {children}
    </Form>
  );
}

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');
const { setTimeout: realTimeout } = globalThis;

/** Remembers objects weakly, and counts those that outlive garbage collection. */
export class Census {
  private readonly refs = [];
  private readonly known = new WeakSet();

  readonly add = (object) => {
    if (!this.known.has(object)) this.refs.push(new WeakRef(object));
    this.known.add(object);
  };

  get size() {
    return this.refs.length;
  }

  async survivors() {
    for (let round = 0; round < 3; round++) {
      // A weak reference holds its target until the task that made or read it has ended.
      await new Promise((resolve) => realTimeout(resolve));
      collectGarbage();
    }
    return this.refs.filter((ref) => ref.deref()).length;
  }
}
