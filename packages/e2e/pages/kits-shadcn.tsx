import { Checkbox, Field, FormConfig, Option, Radio, Select } from 'formgrove';
import { COUNTRIES, COUNTRY, KitForm, NAME, WEIGHT } from './kits-form';
import { ShadcnFrame, ShadcnInput } from './kits-inputs/shadcn';

export default function Page(props) {
  return (
    <FormConfig frame={ShadcnFrame}>
      <KitForm {...props}>
        <Field as={ShadcnInput} {...NAME} description="As in your passport" />
        <Field as={ShadcnInput} {...WEIGHT} type="number" step="any" />
        <Field as={Select} {...COUNTRY}>
          <Option value="" />
          {COUNTRIES.map(({ value, label }) => (
            <Option key={value} value={value}>
              {label}
            </Option>
          ))}
        </Field>
        <Field as={Radio} name="born" label="Born in" options={COUNTRIES} omit />
        <Field as={Checkbox} name="agreed" label="I agree" omit />
      </KitForm>
    </FormConfig>
  );
}
