// What is measured.

/** `id` names a file in ../subjects. `exports` is what its flat form imports, for the bundle size. */
export const SUBJECTS = [
  { id: 'formgrove', label: 'formgrove', role: 'kit', exports: { formgrove: 'Form, Demon, useFormState' } },
  {
    id: 'formgrove-input',
    label: 'formgrove Input',
    role: 'kit',
    exports: { formgrove: 'Form, Input, ErrorMessage, useFormState' },
  },
  { id: 'react', label: 'plain React', role: 'floor', lacks: ['submit', 'on-change', 'zod'] },
  { id: 'mobx', label: 'bare MobX', role: 'floor' },
  {
    id: 'rhf',
    label: 'react-hook-form',
    role: 'peer',
    exports: { 'react-hook-form': 'useForm, useFormState' },
  },
  {
    id: 'rhf-controller',
    label: 'react-hook-form Controller',
    role: 'peer',
    exports: { 'react-hook-form': 'useForm, useFormState, Controller' },
  },
  { id: 'tanstack', label: 'TanStack Form', role: 'peer', exports: { '@tanstack/react-form': 'useForm' } },
  {
    id: 'formik',
    label: 'Formik',
    role: 'peer',
    exports: { formik: 'Formik, Form, FastField, useFormikContext' },
  },
  {
    id: 'final-form',
    label: 'Final Form',
    role: 'peer',
    exports: { 'react-final-form': 'Form, useField, useFormState' },
  },
  {
    id: 'formisch',
    label: 'Formisch',
    role: 'peer',
    exports: { '@formisch/react': 'useForm, useField, Form' },
  },
  {
    id: 'formily',
    label: 'Formily',
    role: 'peer',
    lacks: ['zod'],
    exports: { '@formily/core': 'createForm', '@formily/react': 'FormProvider, Field, observer' },
  },
  {
    id: 'mobx-react-form',
    label: 'mobx-react-form',
    role: 'peer',
    exports: { 'mobx-react-form': 'Form', 'mobx-react-form/lib/validators/VJF': 'default as vjf' },
  },
];

/**
 * In running order. `repeats` is the most actions in one turn. `rival` only steers `--subjects best`; the report
 * finds the best peer among those measured.
 */
export const SCENARIOS = [
  { id: 'heap', label: 'heap per field', form: 'fields', unit: 'kB', rival: 'rhf' },
  { id: 'mount', label: 'mount', form: 'fields', rival: 'formik' },
  { id: 'keystroke', label: 'keystroke', form: 'fields', repeats: 30, rival: 'formily' },
  { id: 'flip', label: 'keystroke that flips validity', form: 'fields', repeats: 10, rival: 'rhf' },
  { id: 'submit', label: 'submit', form: 'fields', repeats: 3, rival: 'rhf' },
  { id: 'set-all', label: 'set all', form: 'fields', rival: 'rhf' },
  { id: 'reset', label: 'reset', form: 'fields', rival: 'rhf' },
  { id: 'unmount', label: 'unmount', form: 'fields', rival: 'formik' },
  { id: 'on-change', label: 'keystroke with `onChange`', form: 'onChange', repeats: 20, rival: 'formily' },
  { id: 'zod', label: 'keystroke with a zod schema', form: 'zod', repeats: 20, rival: 'rhf' },
  { id: 'append', label: 'append a row', form: 'list', repeats: 3, rival: 'mobx-react-form' },
  { id: 'remove-first', label: 'remove the first row', form: 'list', repeats: 3, rival: 'mobx-react-form' },
  { id: 'move', label: 'move a row', form: 'list', repeats: 3, rival: 'mobx-react-form' },
];

export const SIZE = { id: 'size', label: 'bundle, min+gzip', unit: 'kB' };

/** Measurements that do not depend on N. */
export const EXTRAS = ['size', 'cold', 'form-children', 'schema-form', 'tsc'];

export const CAP_MS = 20_000;
