import { Form, useForm } from 'formgrove';
import { createHistory, Editor, keepDraft, type Store, useEditor, useUnsavedWarning } from 'formgrove/editor';

interface Order {
  id: number;
  title: string;
}

declare const typed: Store<Order, Omit<Order, 'id'>, number>;

const plain = {
  load: async (id: string): Promise<Order> => ({ id: Number(id), title: '' }),
  create: async (_data: Order) => ({ id: 1 }),
  update: async (_id: string, _data: Order) => {},
};

export function Page() {
  const form = useForm<Order>();
  const { record, track, save } = useEditor<Order>();
  createHistory(form);
  keepDraft(form, { key: 'order', storage: sessionStorage });
  useUnsavedWarning(form);
  void track(Promise.resolve(), { optimistic: { title: record?.title } });
  // @ts-expect-error -- a title is text
  void track(Promise.resolve(), { optimistic: { title: 1 } });
  return (
    <>
      <Editor id={1} store={typed} onEvent={(event) => event.record?.title.length}>
        <Form form={form} />
        <button onClick={save} />
      </Editor>
      <Editor id="1" store={plain} />
      {/* @ts-expect-error -- this store's ids are numbers */}
      <Editor id="1" store={typed} />
    </>
  );
}
