import type { ReactNode } from 'react';
import type { Member, Message } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { Avatar } from '../ui/avatar.js';
import { Badge } from '../ui/badge.js';
import { Dialog } from '../ui/dialog.js';
import { ListRow } from '../ui/list-row.js';

export function readersOf({ seq, sender_id }: Message, members: Member[]): Member[] {
  return members.filter(({ user_id, last_read_seq }) => user_id !== sender_id && last_read_seq >= seq);
}

export function ReadersDialog({ message, onClose }: { message: Message; onClose: () => void }): ReactNode {
  const { members } = useRoom();
  const readers = readersOf(message, members);
  const others = members.filter(
    (member) => member.user_id !== message.sender_id && !readers.includes(member),
  );

  return (
    <Dialog title={t(`誰已讀 #${message.seq}`, `Who has read #${message.seq}`)} onClose={onClose}>
      {readers.length + others.length === 0 && (
        <p className="caption">{t('此事件沒有其他成員', 'Nobody else is in this incident')}</p>
      )}
      <ul>
        {[...readers, ...others].map((member) => (
          <ListRow key={member.user_id} leading={<Avatar person={member} />} title={member.display_name}>
            {readers.includes(member) ? (
              <Badge tone="success">{t('已讀', 'Read')}</Badge>
            ) : (
              <Badge>{t('未讀', 'Not yet')}</Badge>
            )}
          </ListRow>
        ))}
      </ul>
    </Dialog>
  );
}
