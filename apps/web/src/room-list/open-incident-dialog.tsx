import type { ReactNode } from 'react';
import { navigate } from '../navigation/history.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { TitleField } from '../room/fact-fields.js';
import { newRoomIn, OptionalFacts } from '../room/optional-facts.js';
import { openRoom } from '../room/rooms-api.js';
import { FormDialog } from '../ui/dialog.js';
import type { FormValues } from '../ui/use-form.js';

async function submit(values: FormValues): Promise<void> {
  const room = await openRoom(newRoomIn(values));
  navigate(paths.room(room.room_id));
}

export function OpenIncidentDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <FormDialog
      title={t('開立事件', 'Open an incident')}
      submitLabel={t('開立', 'Open')}
      onSubmit={submit}
      onClose={onClose}
    >
      <TitleField />
      <OptionalFacts />
    </FormDialog>
  );
}
