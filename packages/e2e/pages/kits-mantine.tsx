import { MantineProvider } from '@mantine/core';
import { COUNTRIES, COUNTRY, KitForm, NAME, WEIGHT } from './kits-form';
import { MantineNumber, MantineSelect, MantineText } from './kits-inputs/mantine';

export default function Page(props) {
  return (
    <MantineProvider>
      <KitForm {...props}>
        <MantineText {...NAME} description="As in your passport" />
        <MantineNumber {...WEIGHT} />
        <MantineSelect {...COUNTRY} data={COUNTRIES} />
      </KitForm>
    </MantineProvider>
  );
}
