// What is released stays. A name may be added to these lists, and never taken away.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const CORE = {
  values: 'ArrayNode FieldNode FormNode ObjectNode check createForm inspect readable',
  types: `AnyNode ArrayOptions Change Context ErrorMap FieldOptions FormError FormOptions Format Messages
    ObjectOptions ShowErrors SubmitInfo ValidState Validator InspectedEvent Inspection Omission`,
};

const ENTRIES = {
  core: { ...CORE, hidden: 'edits internal' },
  react: {
    values: `${CORE.values} ArrayOf Checkbox Clear Demon DemonButton ErrorMessage ErrorSummary Form FormConfig
      Input Label ObjectOf Option Radio Reset Select Step Steps Submit TextArea Value Watch When typedForm
      useField useForm useFormState useNode useSteps useWatch Field useReadable`,
    types: `${CORE.types} ArrayHelper ArrayOfProps ButtonProps DemonButtonProps DemonProps ErrorMessageProps
      ErrorSummaryProps FieldProps FieldState FieldWiring FormConfigProps FormProps FormState InputProps
      LabelProps ObjectOfProps OptionProps ProxyProps SelectProps StepProps StepsState TextAreaProps TypedForm
      TypedScope ValueProps WatchProps WhenProps FrameProps`,
    hidden: 'edits Framed',
  },
  rules: {
    values: 'characters differentFrom fileSize fileType rule sameAs strongPassword',
    types: 'CharactersOptions FileSizeOptions RuleMessage StrongPasswordOptions',
  },
  text: {
    values: 'TextInput lowercase remove slug titlecase uppercase useTextField',
    types: 'CurrencyOptions TextFieldProps TextInputProps Transform',
  },
  auto: {
    values: 'AutoForm AutoFormConfig',
    types: `AutoButtonProps AutoComponents AutoField AutoFields AutoFormConfigProps AutoFormProps ControlProps
      FieldFrameProps GroupFrameProps`,
  },
  editor: {
    values: 'Editor createHistory keepDraft useEditor useUnsavedWarning',
    types: `DraftConflict DraftOptions DraftStorage EditorEvent EditorProps EditorState EditorStatus FormHistory
      RecordId Store`,
  },
  messages: { values: 'ar de es fr it ja nl pl pt ru tr zh', types: '' },
  devtools: { values: 'Inspector', types: 'InspectorProps' },
  server: {
    values: 'parseFormData parseSubmission',
    types: 'Limits Submission SubmissionErrors SubmissionOptions',
  },
};

const read = (path) => readFileSync(join(__dirname, '../../..', path), 'utf8');

const sorted = (...lists) => lists.join(' ').trim().split(/\s+/).sort();

/** The names that reach an entry's published types. */
function declaredIn(folder) {
  const { statements } = ts.createSourceFile('', read(`packages/${folder}/src/index.ts`), 99, true);
  return statements
    .filter((statement) => !ts.isInternalDeclaration(statement))
    .flatMap((statement) => statement.exportClause.elements.map(({ name }) => name.text))
    .sort();
}

describe.each(Object.entries(ENTRIES))('the entry %s', (folder, { values, types, hidden = '' }) => {
  test('exports exactly these values', async () => {
    const entry = await import(folder === 'react' ? 'formgrove' : `formgrove/${folder}`);
    expect(Object.keys(entry).sort()).toEqual(sorted(values, hidden));
  });

  test('declares exactly these names', () => {
    expect(declaredIn(folder)).toEqual(sorted(values, types));
  });

  test('has each of them in the reference', () => {
    const reference = read('docs/reference.md');
    expect(sorted(values, types).filter((name) => !reference.includes(`\`${name}\``))).toEqual([]);
  });
});
