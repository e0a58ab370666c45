import { zodResolver } from '@hookform/resolvers/zod';
import { memo, useEffect, useImperativeHandle } from 'react';
import { useFieldArray, useForm, useFormState } from 'react-hook-form';
import { COLUMNS, MESSAGES, MIN_LENGTH } from '../page/rules.js';

const RULES = { required: MESSAGES.required, minLength: { value: MIN_LENGTH, message: MESSAGES.minLength } };

// Errors are changed in place, so a memoised row is given their messages.
const messagesOf = (errors) =>
  errors && Object.fromEntries(COLUMNS.map((column) => [column, errors[column]?.message]));

function Button({ control }) {
  return <button disabled={!useFormState({ control }).isValid}>Save</button>;
}

/**
 * The two forms around a field component, which takes `form`, `name`, `rules` and `error`. Reading the errors
 * subscribes to them, so fields that find their own leave `readErrors` out.
 */
export function createForms(Field, readErrors) {
  function Fields({ api, names, values, schema, onChange, onSubmit }) {
    const form = useForm({
      mode: 'onChange',
      defaultValues: values,
      resolver: schema && zodResolver(schema),
    });
    useEffect(() => {
      if (!onChange) return;
      return form.subscribe({ formState: { values: true }, callback: (state) => onChange(state.values) });
    }, [form, onChange]);
    useImperativeHandle(api, () => ({
      getData: () => form.getValues(),
      setAll(next) {
        // One pass over the form: `shouldValidate` would start one for each field.
        form.setValues(next);
        form.trigger();
      },
      reset() {
        // Without the option every input registers again, and each checks the whole form.
        form.reset(undefined, { keepFieldsRef: true });
        form.trigger();
      },
    }));
    const errors = readErrors?.(form);
    return (
      <form noValidate onSubmit={form.handleSubmit(onSubmit)}>
        <div>
          {names.map((name) => (
            <Field
              key={name}
              form={form}
              name={name}
              rules={schema ? undefined : RULES}
              error={errors?.[name]?.message}
            />
          ))}
        </div>
        <Button control={form.control} />
      </form>
    );
  }

  const Row = memo(function Row({ form, index, ...messages }) {
    return (
      <div>
        {COLUMNS.map((column) => (
          <Field
            key={column}
            form={form}
            name={`rows.${index}.${column}`}
            rules={RULES}
            error={messages[column]}
          />
        ))}
      </div>
    );
  });

  function Rows({ api, form, errors }) {
    const { fields, append, remove, move } = useFieldArray({ control: form.control, name: 'rows' });
    useImperativeHandle(api, () => ({
      getData: () => form.getValues(),
      append: (row) => append(row, { shouldFocus: false }),
      removeFirst: () => remove(0),
      moveFirst: (to) => move(0, to),
    }));
    return fields.map(({ id }, index) => (
      <Row key={id} form={form} index={index} {...messagesOf(errors?.rows?.[index])} />
    ));
  }

  function List({ api, rows }) {
    const form = useForm({ mode: 'onChange', defaultValues: { rows } });
    return (
      <form noValidate>
        <div>
          <Rows api={api} form={form} errors={readErrors?.(form)} />
        </div>
        <Button control={form.control} />
      </form>
    );
  }

  return { Fields, List };
}
