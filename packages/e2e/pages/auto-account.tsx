import { AutoForm } from 'formgrove/auto';
import { account, savedAccount } from '../../auto/test/account';

export default function Page({ isNew, fields, log }) {
  return (
    <AutoForm
      schema={account}
      value={isNew ? undefined : savedAccount}
      fields={fields}
      onSubmit={(data) => log(data)}
    />
  );
}
