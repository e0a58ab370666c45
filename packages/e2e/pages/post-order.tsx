import {
  ArrayOf,
  Checkbox,
  ErrorMessage,
  Form,
  Input,
  ObjectOf,
  Option,
  Select,
  Submit,
  TextArea,
} from 'formgrove';
import { schema } from './post-schema';

function Rows({ name, children }) {
  return (
    <ArrayOf name={name}>
      {(names, { move }) =>
        names.map((row) => (
          <ObjectOf key={row} name={row}>
            {children}
            <button type="button" onClick={() => move(row, 0)}>
              First of {name}
            </button>
          </ObjectOf>
        ))
      }
    </ArrayOf>
  );
}

const post = (body) => fetch('/orders', { method: 'POST', body }).then((response) => response.json());

export default function Page({ value, errors, isFunction }) {
  return (
    <Form
      action={isFunction ? post : '/orders'}
      encType={isFunction ? undefined : 'multipart/form-data'}
      schema={schema}
      locale="de-DE"
      value={value}
      errors={errors}
    >
      <Input name="customer" aria-label="Customer" />
      <ErrorMessage name="customer" />
      <TextArea name="note" aria-label="Note" />
      <Checkbox name="isGift" aria-label="Gift" />
      <Checkbox name="isUrgent" aria-label="Urgent" />
      <ArrayOf name="extras">
        {['wrap', 'card', 'bow'].map((extra) => (
          <Checkbox key={extra} value={extra} aria-label={extra} />
        ))}
      </ArrayOf>
      <Select name="sizes" multiple aria-label="Sizes">
        {[36, 38, 40].map((size) => (
          <Option key={size} value={size}>
            {size}
          </Option>
        ))}
      </Select>
      <Input name="due" format="date" aria-label="Due" />
      <Input name="scan" type="file" aria-label="Scan" />
      <Rows name="parcels">
        <Input name="zip" aria-label="Zip" />
        <Rows name="items">
          <Input name="price" format="number" aria-label="Price" />
          <ErrorMessage name="price" />
          <Checkbox name="isFragile" aria-label="Fragile" />
        </Rows>
      </Rows>
      <Submit>Send</Submit>
    </Form>
  );
}
