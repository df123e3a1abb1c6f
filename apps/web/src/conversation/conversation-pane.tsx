import { useMutation } from '@tanstack/react-query';
import { Archive, Eye } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useLocationProperty } from 'wouter/use-browser-location';
import { useStore } from 'zustand';
import { DropZone } from '../files/drop-zone.js';
import { SendFilesDialog } from '../files/send-files-dialog.js';
import { UploadTray } from '../files/upload-tray.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { Composer } from '../sending/composer.js';
import { Failure, Loading } from '../ui/states.js';
import type { Destination } from './conversation.js';
import styles from './conversation-pane.module.css';
import { MessageList } from './message-list.js';
import { PinBar } from './pin-bar.js';
import { TypingLine } from './typing-line.js';

export function ConversationPane({ covered }: { covered: boolean }): ReactNode {
  const { room, conversation } = useRoom();
  const [chosenFiles, setChosenFiles] = useState<File[]>([]);
  const writable = room.abilities.includes('write');

  // The marker stays where it was on entering, though reading moves the count on.
  const [firstUnread] = useState(room.unread_count > 0 ? room.last_read_seq + 1 : undefined);
  // The view left by an earlier visit must not be shown, or marked as read, on the way to this one's.
  const [viewOnEntry] = useState(() => conversation.store.getState().view);
  const view = useStore(conversation.store, (state) => state.view);

  const travel = useMutation({ mutationFn: (destination: Destination) => conversation.go(destination) });
  const cited = useLocationProperty(() => Number(/^#(\d{1,9})$/.exec(location.hash)?.[1] ?? 0));
  const arrive = (): void => {
    if (cited > 0) travel.mutate({ at: 'message', seq: cited });
    else if (view === viewOnEntry)
      travel.mutate(firstUnread ? { at: 'unread', seq: firstUnread } : { at: 'newest' });
  };
  const onAddress = useEffectEvent(arrive);
  useEffect(() => onAddress(), [cited]);

  return (
    <DropZone enabled={writable && chosenFiles.length === 0} onFiles={setChosenFiles}>
      <PinBar />
      {view && view !== viewOnEntry ? (
        <MessageList view={view} firstUnread={firstUnread} covered={covered} />
      ) : travel.error ? (
        <Failure error={travel.error} onRetry={arrive} />
      ) : (
        <Loading />
      )}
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
