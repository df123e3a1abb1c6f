import { type ComponentProps, type ReactNode, useState } from 'react';
import { localDateTime, WallClock } from '#libs/time';
import { useSession } from '../session/session.js';
import { TextField } from '../ui/fields.js';

interface MomentFieldProps extends ComponentProps<typeof TextField> {
  instant: string | undefined;
  onChoose: (instant: string | undefined) => void;
}

/** A time on the plant's clock, whatever the device's zone. `instant` is only where it starts. */
export function MomentField({ instant, onChoose, ...rest }: MomentFieldProps): ReactNode {
  const { timeZone } = useSession();
  const [initial] = useState(instant && localDateTime(instant, timeZone).replace(' ', 'T'));
  return (
    <TextField
      {...rest}
      type="datetime-local"
      min="2000-01-01T00:00"
      max="2999-12-31T23:59"
      defaultValue={initial}
      onChange={({ target }) =>
        onChoose(target.value && target.validity.valid ? instantAt(target.value, timeZone) : undefined)
      }
    />
  );
}

function instantAt(reading: string, timeZone: string): string {
  return new Date(new WallClock(timeZone).instantOf(Date.parse(`${reading}Z`))).toISOString();
}
