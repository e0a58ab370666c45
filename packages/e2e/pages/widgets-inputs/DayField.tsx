import * as Popover from '@radix-ui/react-popover';
import { type FieldProps, useField } from 'formgrove';
import { DayPicker } from 'react-day-picker';

export function DayField(props: FieldProps<Date>) {
  const [{ value, onChange, onFocus, onBlur, label, ...trigger }] = useField(props);
  const day = value || undefined;
  return (
    <div onFocus={onFocus} onBlur={onBlur}>
      <Popover.Root>
        <Popover.Trigger {...trigger} type="button" role="combobox" aria-label={String(label)}>
          {day?.toDateString() ?? 'Choose a day'}
        </Popover.Trigger>
        <Popover.Portal>
          <Popover.Content aria-label="Calendar">
            <DayPicker mode="single" selected={day} defaultMonth={day} onSelect={onChange} />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
    </div>
  );
}
