import type { ReactNode } from 'react';
import type { Message } from '#libs/contracts';
import { useRoom } from '../room/room-context.js';
import { MessageLink } from './message-link.js';
import styles from './message-row.module.css';
import { partsOf } from './text-parts.js';

/** Text exactly as it was typed. Only mentions and `#seq` citations stand out. */
export function MessageText({ content, mentions }: Pick<Message, 'content' | 'mentions'>): ReactNode {
  const { members } = useRoom();
  const names = members
    .filter(({ user_id }) => mentions.includes(user_id))
    .map(({ display_name }) => display_name);
  return (
    <span>
      {partsOf(content, [...names, ...mentions]).map((part, index) =>
        part.kind === 'citation' ? (
          <MessageLink key={index} seq={part.seq} className={styles.citation}>
            {part.text}
          </MessageLink>
        ) : part.kind === 'mention' ? (
          <span key={index} className={styles.mention}>
            {part.text}
          </span>
        ) : (
          part.text
        ),
      )}
    </span>
  );
}
