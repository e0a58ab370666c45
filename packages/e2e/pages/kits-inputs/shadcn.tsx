import { ErrorMessage, type FrameProps, type InputProps, Label, useField } from 'formgrove';
import type { ComponentProps } from 'react';

export function ShadcnFrame({ name, label, required, control, error, children, ...notes }: FrameProps) {
  const isGroup = control === 'radio' || control === 'checkboxes';
  const Box = isGroup ? 'fieldset' : 'div';
  const caption = (
    <>
      {label} {required && <span aria-hidden={!isGroup}>*</span>}
    </>
  );
  return (
    <Box data-slot="field" data-invalid={!!error} className="grid gap-2 data-[invalid=true]:text-destructive">
      {isGroup && <legend className="text-sm font-medium">{caption}</legend>}
      <div className={control === 'checkbox' ? 'flex flex-row-reverse justify-end gap-2' : 'grid gap-2'}>
        {!isGroup && (
          <Label name={name} data-slot="field-label" className="text-sm font-medium">
            {caption}
          </Label>
        )}
        {children}
      </div>
      {notes.descriptionId && (
        <p id={notes.descriptionId} data-slot="field-description" className="text-sm text-muted-foreground">
          {notes.description}
        </p>
      )}
      <ErrorMessage name={name} data-slot="field-error" className="text-sm text-destructive" />
      {notes.warningId && (
        <p id={notes.warningId} role="status" className="text-sm">
          {notes.warning}
        </p>
      )}
    </Box>
  );
}

// Yours is in components/ui/input.tsx.
const Input = (props: ComponentProps<'input'>) => <input data-slot="input" {...props} />;

export function ShadcnInput(props: InputProps) {
  const [{ label, ...proxyProps }] = useField(props);
  return <Input {...proxyProps} />;
}
