import { Clear, ErrorSummary, Form, Input, Reset, Submit, Watch } from 'formgrove';
import { fileSize, fileType } from 'formgrove/rules';

const SAVED = new File(['old'], 'a.png', { type: 'image/png' });

const describe = async (file) => (file instanceof File ? `${file.name}: ${await file.text()}` : file);

export default function Page({ multiple, hasSaved, log }) {
  return (
    <Form
      value={{ scan: hasSaved ? SAVED : undefined }}
      onSubmit={async ({ scan }) => log(await (multiple ? Promise.all(scan.map(describe)) : describe(scan)))}
    >
      <Input
        name="scan"
        type="file"
        aria-label="Scan"
        multiple={multiple}
        required
        validation={[fileType('image/*, .pdf'), fileSize({ max: 10, total: 15 })]}
      />
      <ErrorSummary />
      <Watch>
        {(form) => (
          <>
            <output aria-label="State">{form.isDirty ? 'dirty' : 'clean'}</output>
            <output aria-label="Errors">{form.errors.map(({ message }) => message).join(' ')}</output>
          </>
        )}
      </Watch>
      <Reset>Reset</Reset>
      <Clear>Clear</Clear>
      <button type="reset">Native</button>
      <Submit>Save</Submit>
    </Form>
  );
}
