import { fireEvent, screen } from '@testing-library/react';

export const text = { type: 'string' };

export const number = { type: 'number' };

export const byLabel = (label) => screen.getByLabelText(label);

export const fill = (label, value) => fireEvent.change(byLabel(label), { target: { value } });

export const optionsOf = (label) => [...byLabel(label).options].map((option) => option.text);

/** Chooses an option of a select by its text. */
export const choose = (label, option) =>
  fill(label, byLabel(label).options[optionsOf(label).indexOf(option)].value);
