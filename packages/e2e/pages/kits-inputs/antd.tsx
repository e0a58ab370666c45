import { Form, Input, InputNumber, Select } from 'antd';
import { ErrorMessage, type FieldProps, type FrameProps, Label, useField } from 'formgrove';

export function AntFrame({ name, label, required, error, warning, children, ...notes }: FrameProps) {
  return (
    <div>
      <Label name={name}>
        {label} {required && <span aria-hidden>*</span>}
      </Label>
      <Form.Item
        validateStatus={error ? 'error' : warning ? 'warning' : undefined}
        help={error && <ErrorMessage name={name} />}
        extra={
          <>
            <div id={notes.descriptionId}>{notes.description}</div>
            {notes.warningId && (
              <div id={notes.warningId} role="status">
                {warning}
              </div>
            )}
          </>
        }
      >
        {children}
      </Form.Item>
    </div>
  );
}

export function AntText(props: FieldProps<string>) {
  const [{ label, ...proxyProps }] = useField(props);
  return <Input {...proxyProps} />;
}

export function AntNumber(props: FieldProps<number>) {
  // Given `min` or `max`, it would put the bound in place of what was typed.
  const [{ label, min, max, value, ...proxyProps }] = useField(props, { valueAsNumber: true });
  return <InputNumber {...proxyProps} value={Number.isNaN(value) ? null : value} />;
}

export function AntSelect(props: FieldProps<string> & { options: { value: string; label: string }[] }) {
  const [{ label, value, ...proxyProps }] = useField(props);
  return <Select {...proxyProps} value={value || null} style={{ width: '100%' }} />;
}
