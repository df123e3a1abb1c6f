import { Archive, Eye } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DropZone } from '../files/drop-zone.js';
import { SendFilesDialog } from '../files/send-files-dialog.js';
import { UploadTray } from '../files/upload-tray.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { Composer } from '../sending/composer.js';
import { useShowsOwnRefusals } from '../sending/unsent-elsewhere.js';
import { Loaded } from '../ui/states.js';
import styles from './conversation-pane.module.css';
import { MessageList } from './message-list.js';
import { PinBar } from './pin-bar.js';
import { TypingLine } from './typing-line.js';
import { useArrival } from './use-arrival.js';

export function ConversationPane({ covered }: { covered: boolean }): ReactNode {
  const { room } = useRoom();
  const [chosenFiles, setChosenFiles] = useState<File[]>([]);
  const writable = room.abilities.includes('write');
  useShowsOwnRefusals(room.room_id);

  // The marker stays where it was on entering, though reading moves the count on.
  const [firstUnread] = useState(room.unread_count > 0 ? room.last_read_seq + 1 : undefined);
  const arrival = useArrival(firstUnread);

  return (
    <DropZone enabled={writable && chosenFiles.length === 0} onFiles={setChosenFiles}>
      <PinBar />
      <Loaded query={arrival}>
        {(view) => <MessageList view={view} firstUnread={firstUnread} covered={covered} />}
      </Loaded>
      <TypingLine />
      <div className={styles.foot}>
        <UploadTray />
        {writable ? (
          <Composer onFiles={setChosenFiles} />
        ) : (
          <ReadOnlyNote archived={room.status === 'archived'} />
        )}
      </div>
      {chosenFiles.length > 0 && <SendFilesDialog files={chosenFiles} onClose={() => setChosenFiles([])} />}
    </DropZone>
  );
}

function ReadOnlyNote({ archived }: { archived: boolean }): ReactNode {
  return (
    <p className={styles.readOnly}>
      {archived ? <Archive /> : <Eye />}
      {archived
        ? t('此事件已封存，僅供查看', 'This incident is archived and read-only')
        : t('您是檢視者，無法傳送訊息', 'As a viewer you cannot send messages')}
    </p>
  );
}
