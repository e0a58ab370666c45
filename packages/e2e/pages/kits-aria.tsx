import { ListBoxItem } from 'react-aria-components';
import { COUNTRIES, COUNTRY, KitForm, NAME, WEIGHT } from './kits-form';
import { AriaNumber, AriaSelect, AriaText } from './kits-inputs/aria';

export default function Page(props) {
  return (
    <KitForm {...props}>
      <AriaText {...NAME} />
      <AriaNumber {...WEIGHT} />
      <AriaSelect {...COUNTRY}>
        {COUNTRIES.map(({ value, label }) => (
          <ListBoxItem key={value} id={value}>
            {label}
          </ListBoxItem>
        ))}
      </AriaSelect>
    </KitForm>
  );
}
