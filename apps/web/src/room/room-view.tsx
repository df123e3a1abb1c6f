import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo } from 'react';
import type { Member, Room } from '#libs/contracts';
import { ConversationPane } from '../conversation/conversation-pane.js';
import { conversationOf } from '../conversation/messages-api.js';
import { PhotoViewer } from '../files/photo-viewer.js';
import { membersQuery } from '../members/members-api.js';
import { BackToReport } from '../reports/back-to-report.js';
import { ReportDialog } from '../reports/report-dialog.js';
import { SimilarBanner } from '../search/similar-banner.js';
import { useDeskWidth } from '../ui/devices.js';
import { RoomContext } from './room-context.js';
import { RoomHeader } from './room-header.js';
import styles from './room-view.module.css';
import { SidePanel, useSidePanel } from './side-panel.js';
import { useLiveRoom } from './use-live-room.js';

const NOBODY: Member[] = [];

export function RoomView({ room, atDetails }: { room: Room; atDetails: boolean }): ReactNode {
  const { data: members = NOBODY } = useQuery(membersQuery(room.room_id));
  const conversation = conversationOf(room.room_id);
  const open = useMemo(() => ({ room, members, conversation }), [room, members, conversation]);
  const present = useLiveRoom(room, conversation);

  // On a narrow screen the panel covers the conversation and has its own address, so that Back closes it.
  const desk = useDeskWidth();
  const docked = useSidePanel((panel) => panel.docked);
  const covering = !desk && atDetails;

  return (
    <RoomContext value={open}>
      <div className={styles.room}>
        <div className={styles.conversation} inert={covering}>
          <RoomHeader present={present} />
          <BackToReport />
          <SimilarBanner />
          <ConversationPane covered={covering} />
        </div>
        {(covering || (desk && docked)) && <SidePanel present={present} covering={covering} />}
      </div>
      <ReportDialog />
      <PhotoViewer />
    </RoomContext>
  );
}
