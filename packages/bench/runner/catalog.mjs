// What is measured, and against which targets.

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
 * In running order. `repeats` is the most actions in one turn. A target is the most that formgrove may take:
 * as a multiple of the best `peer` or of bare `mobx`, or as an absolute `limit`. `rival` only steers
 * `--subjects best`; the report finds the best peer among those measured.
 */
export const SCENARIOS = [
  { id: 'heap', label: 'heap per field', form: 'fields', unit: 'kB', target: { limit: 4 }, rival: 'rhf' },
  { id: 'mount', label: 'mount', form: 'fields', target: { peer: 1 }, rival: 'formik' },
  {
    id: 'keystroke',
    label: 'keystroke',
    form: 'fields',
    repeats: 30,
    target: { peer: 1, mobx: 1.2 },
    rival: 'formily',
  },
  {
    id: 'flip',
    label: 'keystroke that flips validity',
    form: 'fields',
    repeats: 10,
    target: { peer: 0.4 },
    rival: 'rhf',
  },
  { id: 'submit', label: 'submit', form: 'fields', repeats: 3, target: { peer: 0.5 }, rival: 'rhf' },
  { id: 'set-all', label: 'set all', form: 'fields', target: { peer: 1 }, rival: 'rhf' },
  { id: 'reset', label: 'reset', form: 'fields', target: { peer: 1 }, rival: 'rhf' },
  { id: 'unmount', label: 'unmount', form: 'fields', rival: 'formik' },
  { id: 'on-change', label: 'keystroke with `onChange`', form: 'onChange', repeats: 20, rival: 'formily' },
  { id: 'zod', label: 'keystroke with a zod schema', form: 'zod', repeats: 20, rival: 'rhf' },
  {
    id: 'append',
    label: 'append a row',
    form: 'list',
    repeats: 3,
    target: { peer: 0.15 },
    rival: 'mobx-react-form',
  },
  {
    id: 'remove-first',
    label: 'remove the first row',
    form: 'list',
    repeats: 3,
    target: { peer: 0.15 },
    rival: 'mobx-react-form',
  },
  {
    id: 'move',
    label: 'move a row',
    form: 'list',
    repeats: 3,
    target: { peer: 0.15 },
    rival: 'mobx-react-form',
  },
];

export const SIZE = { id: 'size', label: 'bundle, min+gzip', unit: 'kB', target: { limit: 12 } };

/** Measurements that do not depend on N. */
export const EXTRAS = ['size', 'form-children', 'tsc'];

export const CAP_MS = 20_000;
export const MAX_GROWTH = 1.25;
export const MAX_TSC_ADDED_MS = 1000;
