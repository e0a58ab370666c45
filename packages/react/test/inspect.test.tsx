import fc from 'fast-check';
import { ArrayOf, Checkbox, createForm, Input, inspect, ObjectOf, When } from 'formgrove';
import { runInAction } from 'mobx';
import { z } from 'zod';
import { deferred, mount, run, settle, takeComplaints, type } from './setup';

const why = (form, path) => inspect(form.at(path)).omission;

describe('omission', () => {
  test.each([
    [undefined, <Input name="a" defaultValue="x" />],
    [undefined, <Input name="a" defaultValue="x" disabled />],
    [undefined, <Input name="a" withEmpty />],
    [undefined, <Checkbox name="a" />],
    ['empty', <Checkbox name="a" withEmpty={false} />],
    ['empty', <Input name="a" />],
    ['empty', <Input name="a.b" />],
    ['omit', <Input name="a" defaultValue="x" omit />],
  ])('is %s for a mounted field (%#), as the data bears out', (omission, field) => {
    const { form, submit } = mount(field);
    expect(why(form, 'a')).toBe(omission);
    expect('a' in submit()).toBe(!omission);
  });

  test('tells a When from an unmounting, and both from keepUnmounted', () => {
    const draw = (isShown) => (
      <>
        <When test={() => isShown}>
          <Input name="a" />
        </When>
        {isShown && <Input name="b" />}
        <ObjectOf name="tab" keepUnmounted>
          {isShown && <Input name="c" />}
        </ObjectOf>
      </>
    );
    const { form, update } = mount(draw(true), { value: { a: 1, b: 2, tab: { c: 3 } } });
    update(draw(false));
    expect(['a', 'b', 'tab.c'].map((path) => why(form, path))).toEqual(['when', 'unmounted', undefined]);
    expect(inspect(form.at('tab.c')).isKept).toBe(true);
    expect(inspect(form).children.map(({ key }) => key)).toEqual(['a', 'b', 'tab']);
  });

  test('follows preserve for what no field renders', () => {
    const { form, update } = mount(null, { value: { meta: { id: 1 } } });
    expect(inspect(form).unrendered).toEqual([{ step: 'meta', value: { id: 1 }, isPreserved: false }]);
    expect([why(form, 'meta'), why(form, 'meta.id')]).toEqual(['unrendered', 'unrendered']);
    update(null, { value: { meta: { id: 1 } }, preserve: true });
    expect([why(form, 'meta'), why(form, 'meta.id')]).toEqual([undefined, undefined]);
  });

  test('blames the group, its filter or the schema', () => {
    const { form } = mount(
      <>
        <ObjectOf name="omitted" omit>
          <Input name="a" defaultValue="x" />
        </ObjectOf>
        <ObjectOf name="filtered" outputFilter={({ kept }) => ({ kept })}>
          <Input name="kept" defaultValue="x" />
          <Input name="dropped" defaultValue="x" />
        </ObjectOf>
        <Input name="stripped" defaultValue="x" />
      </>,
      { schema: z.object({ filtered: z.object({ kept: z.string() }) }) },
    );
    const paths = ['omitted.a', 'filtered.dropped', 'stripped', 'filtered.kept'];
    expect(paths.map((path) => why(form, path))).toEqual(['parent', 'outputFilter', 'schema', undefined]);
  });

  test('knows a blank row and a removed one, and counts rows as the data does', () => {
    const { form } = mount(
      <ArrayOf name="tags">{(names) => names.map((name) => <Input key={name} name={name} />)}</ArrayOf>,
      { value: { tags: ['a', 'b'] }, schema: z.object({ tags: z.array(z.string()) }) },
    );
    const [tags, first] = [form.array('tags'), form.at('tags[0]')];
    run(() => (tags.remove(first.key), tags.insert(0)));
    expect(inspect(first).omission).toBe('removed');
    expect([why(form, 'tags[0]'), why(form, 'tags[1]')]).toEqual(['empty', undefined]);
  });

  test('is given for exactly those fields that the submitted data lacks', () => {
    const paths = ['a', 'g.b', 'g.c', 'g.h.d'];
    const maybe = (...values) => fc.constantFrom(undefined, ...values);
    const props = fc.record({
      omit: maybe(true),
      withEmpty: maybe(true, false),
      preserve: maybe(true, false),
    });
    const field = fc.record({
      props,
      saved: maybe('', 'x'),
      typed: maybe('', 'y'),
      life: maybe('mounted', 'gone'),
    });
    const fields = fc.array(field, { minLength: 4, maxLength: 4 });
    const property = fc.property(fields, props, maybe(true), fc.option(props), (all, root, keeps, group) => {
      const [a, b, c, d] = all.map(({ saved }) => saved);
      const value = { a, g: { b, c, h: { d } } };
      const form = createForm({
        value,
        preserve: root.preserve,
        withEmpty: root.withEmpty,
        keepUnmounted: keeps,
      });
      form.attach();
      if (group) form.object('g').attach(group);
      const nodes = all.map(({ props: { omit, withEmpty }, typed, life }, index) => {
        const node = form.field(paths[index]);
        const detach = life && node.attach({ omit, withEmpty });
        if (typed !== undefined) node.setValue(typed);
        if (life === 'gone') detach();
        return node;
      });
      const reasons = nodes.map((node) => inspect(node).omission);
      const { output } = inspect(form);
      const data = form.submit();
      const lacks = (path) => path.split('.').reduce((part, key) => part?.[key], data) === undefined;
      expect(output).toEqual(data);
      expect(reasons.map(Boolean)).toEqual(paths.map(lacks));
    });
    fc.assert(property, { seed: 18, numRuns: 500 });
    // Fields that come and go like this are warned about.
    takeComplaints();
  });
});

describe('listen', () => {
  function listened(children, props) {
    const view = mount(children, props);
    const events = [];
    const stop = inspect(view.form).listen((event) => events.push(event));
    return { ...view, events, stop, types: () => events.splice(0).map((event) => event.type) };
  }

  test('hears edits, a reset and a new value, until it is stopped', async () => {
    const { form, update, events, types, stop } = listened(<Input name="a" />);
    type('a', 'x');
    expect(events[0]).toEqual({ type: 'change', path: 'a' });
    run(() => form.reset());
    await settle(() => update(undefined, { value: { a: 'y' } }));
    expect(types()).toEqual(['change', 'change', 'reset', 'value']);
    stop();
    type('a', 'z');
    await settle(() => form.submit());
    expect(types()).toEqual([]);
  });

  test('keeps the order of submits that follow each other at once, or stand in an action', async () => {
    const { form, types } = listened(<Input name="a" required />);
    await settle(() => {
      form.submit();
      form.field('a').setValue('x');
      runInAction(() => form.submit());
    });
    expect(types()).toEqual(['submit', 'refuse', 'change', 'submit', 'send', 'success']);
  });

  test('waits for checks and for the handler', async () => {
    const [check, save] = [deferred(), deferred()];
    const field = <Input name="a" defaultValue="x" asyncValidation={() => check.promise} />;
    const { submit, events, types } = listened(field, { onSubmit: () => save.promise });
    await settle(submit);
    expect(types()).toEqual(['submit']);
    await settle(() => check.resolve());
    expect(events.splice(0)).toEqual([{ type: 'send', data: { a: 'x' } }]);
    await settle(() => save.resolve({ errors: { a: 'Taken' } }));
    expect(events).toMatchObject([{ type: 'failure', errors: [{ path: 'a', message: 'Taken' }] }]);
  });

  test('hears of a submit that a reset calls off', async () => {
    const field = <Input name="a" defaultValue="x" asyncValidation={() => deferred().promise} />;
    const { submit, form, events } = listened(field);
    await settle(submit);
    await settle(() => form.reset());
    expect(events).toEqual([{ type: 'submit' }, { type: 'refuse', errors: [] }, { type: 'reset' }]);
  });
});

test('what is no node is refused by name', () => {
  expect(() => inspect(createForm().at('typo'))).toThrow('inspect() needs a node');
});
