import * as Checkbox from '@radix-ui/react-checkbox';
import { Demon, type FieldProps } from 'formgrove';

export const RadixCheckbox = (props: FieldProps<boolean>) => (
  <Demon forwardedProps={props} checkable propOnChange="onCheckedChange">
    {({ label, ...proxyProps }) => (
      <label>
        <Checkbox.Root {...proxyProps} type="button">
          <Checkbox.Indicator>✓</Checkbox.Indicator>
        </Checkbox.Root>
        {label}
      </label>
    )}
  </Demon>
);
