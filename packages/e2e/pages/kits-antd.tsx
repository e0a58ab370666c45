import { ConfigProvider } from 'antd';
import { Field, FormConfig } from 'formgrove';
import { COUNTRIES, COUNTRY, KitForm, NAME, WEIGHT } from './kits-form';
import { AntFrame, AntNumber, AntSelect, AntText } from './kits-inputs/antd';

export default function Page(props) {
  return (
    <ConfigProvider theme={{ token: { motion: false } }}>
      <FormConfig frame={AntFrame}>
        <KitForm {...props}>
          <Field as={AntText} {...NAME} description="As in your passport" />
          <Field as={AntNumber} {...WEIGHT} />
          <Field as={AntSelect} {...COUNTRY} options={COUNTRIES} />
        </KitForm>
      </FormConfig>
    </ConfigProvider>
  );
}
