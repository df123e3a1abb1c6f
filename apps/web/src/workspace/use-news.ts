import { REPORT_FAILURES, type Localised } from '#libs/contracts';
import { refresh } from '../api/query-client.js';
import { useServerEvent } from '../api/socket.js';
import { paths } from '../paths.js';
import { localise, t } from '../preferences/language.js';
import { isFollowed } from '../reports/report-flow.js';
import { refreshReports } from '../reports/reports-api.js';
import { listedRoom, patchRoom, refreshRoom, roomLists } from '../room/rooms-api.js';
import { useSession } from '../session/session.js';
import { showError, showNews } from '../ui/toasts.js';

/** Applies and announces the events that matter wherever in the app the user is. */
export function useNews(): void {
  const { user } = useSession();

  useServerEvent('room_opened', () => refresh(roomLists));

  useServerEvent('room_made_private', ({ room_id }) => refreshRoom(room_id));

  useServerEvent('room_updated', ({ room }) => {
    patchRoom(room.room_id, room);
    // What the user may do, and which filters match, follow from the facts.
    refreshRoom(room.room_id);
  });

  useServerEvent('member_changed', ({ room_id, user_id }) => {
    if (user_id === user.user_id) refreshRoom(room_id);
  });

  useServerEvent('unread_changed', (event) => {
    const { room_id, last_read_seq, unread_count, mention_count, last_seq, last_activity_at } = event;
    const listed = listedRoom(room_id);
    // Two API processes can deliver their counts out of order.
    if (listed && (listed.last_seq > last_seq || listed.last_read_seq > last_read_seq)) return;
    patchRoom(room_id, { last_read_seq, unread_count, mention_count, last_seq, last_activity_at });
    if (!listed) refresh(roomLists);
  });

  useServerEvent('invited', ({ room, invited_by }) => {
    refreshRoom(room.room_id);
    showNews({
      title: t(
        `${invited_by.display_name} 邀請您加入事件`,
        `${invited_by.display_name} added you to an incident`,
      ),
      description: room.title,
      href: paths.room(room.room_id),
    });
  });

  useServerEvent('mentioned', ({ room_id, room_title, message }) => {
    if (location.pathname === paths.room(room_id)) return;
    showNews({
      title: t(
        `${message.sender_name} 在「${room_title}」提到您`,
        `${message.sender_name} mentioned you in ${room_title}`,
      ),
      description: message.content,
      href: paths.message(room_id, message.seq),
    });
  });

  useServerEvent('report_generated', ({ room_id, report_id, report_title }) => {
    refreshReports(room_id);
    showNews({
      title: t('報告已生成', 'The report is ready'),
      description: report_title,
      href: paths.report(room_id, report_id),
    });
  });

  useServerEvent('report_generation_failed', ({ room_id, report_id, error, error_code }) => {
    refreshReports(room_id);
    if (isFollowed(report_id)) return;
    const wording = (REPORT_FAILURES as Partial<Record<string, Localised>>)[error_code];
    showError(wording ? localise(wording) : error);
  });
}
