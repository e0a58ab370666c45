import { Checkbox, Form, Input } from 'formgrove';
import { useState } from 'react';

export default function Page({ log }) {
  const [isLocked, setLocked] = useState(false);
  return (
    <Form value={{ word: 'saved', isTicked: true }} onSubmit={(data) => log(data)}>
      <fieldset disabled={isLocked}>
        <legend>
          <input id="lock" type="checkbox" checked={isLocked} onChange={() => setLocked(!isLocked)} />
        </legend>
        <Input id="word" name="word" required />
        <Checkbox id="ticked" name="isTicked" />
      </fieldset>
      <input id="text" defaultValue="first" />
      <input id="day" type="date" />
      <input id="box" type="checkbox" />
      <select id="choice" defaultValue="b">
        <option>a</option>
        <option>b</option>
      </select>
      <Input id="reset" type="reset" />
      <Input id="save" type="submit" />
    </Form>
  );
}
