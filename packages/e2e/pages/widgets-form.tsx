import { MenuItem } from '@mui/material';
import { Item, ItemText } from '@radix-ui/react-select';
import { Clear, ErrorMessage, Form, Input, Reset, Submit, useForm, Watch } from 'formgrove';
import { CountrySelect } from './widgets-inputs/CountrySelect';
import { DayField } from './widgets-inputs/DayField';
import { MuiAutocomplete } from './widgets-inputs/MuiAutocomplete';
import { MuiSelect } from './widgets-inputs/MuiSelect';
import { MuiText } from './widgets-inputs/MuiText';
import { RadixCheckbox } from './widgets-inputs/RadixCheckbox';
import { RadixSelect } from './widgets-inputs/RadixSelect';

const NAMES = ['Norway', 'Peru'];
const COUNTRIES = NAMES.map((label) => ({ value: label.slice(0, 2).toUpperCase(), label }));

const WIDGETS = {
  MuiText,
  MuiSelect: (props) => (
    <MuiSelect {...props}>
      <MenuItem value={47}>Norway</MenuItem>
      <MenuItem value={51}>Peru</MenuItem>
    </MuiSelect>
  ),
  MuiAutocomplete: (props) => <MuiAutocomplete {...props} options={NAMES} />,
  RadixCheckbox,
  RadixSelect: (props) => (
    <RadixSelect {...props}>
      {COUNTRIES.map(({ value, label }) => (
        <Item key={value} value={value}>
          <ItemText>{label}</ItemText>
        </Item>
      ))}
    </RadixSelect>
  ),
  CountrySelect: (props) => <CountrySelect {...props} options={COUNTRIES} />,
  DayField,
};

export default function Page({ widget, saved, loaded, required, refusesReset, log, ...formProps }) {
  const Widget = WIDGETS[widget];
  const revive = (value) => (widget === 'DayField' && value ? new Date(value) : value);
  const form = useForm({ value: { it: revive(saved) } });
  return (
    <Form
      form={form}
      {...formProps}
      onReset={(event) => refusesReset && event.preventDefault()}
      onSubmit={(data) => log(data)}
    >
      <Input name="before" aria-label="Before" />
      <div data-testid="widget">
        <Widget name="it" label="Subject" required={required} />
      </div>
      {!widget.startsWith('Mui') && <ErrorMessage name="it" />}
      {/* Out of the way of the menus. */}
      <div style={{ position: 'fixed', right: 0, bottom: 0 }}>
        <Input name="after" aria-label="After" />
        <Submit>Save</Submit>
        <button formAction={async () => {}}>Act</button>
        <Reset>Reset</Reset>
        <Clear>Empty</Clear>
        <button type="button" onClick={() => form.setPristineValue({ it: revive(loaded) })}>
          Load
        </button>
        <Watch>
          {(scope) => (
            <p data-testid="state">
              {scope.field('it').isTouched ? 'touched' : 'untouched'}, {scope.isDirty ? 'dirty' : 'clean'}
            </p>
          )}
        </Watch>
      </div>
    </Form>
  );
}
