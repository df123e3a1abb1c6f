import { ArrowDown, MessageSquareDashed } from 'lucide-react';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { Virtualizer, type VirtualizerHandle } from 'virtua';
import { useStore } from 'zustand';
import type { Message } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import type { Outgoing } from '../sending/outbox.js';
import { useOutgoing } from '../sending/use-outbox.js';
import { Button } from '../ui/button.js';
import { Spinner } from '../ui/spinner.js';
import { Empty } from '../ui/states.js';
import type { View } from './conversation.js';
import { gistOf } from './gist.js';
import { stretchAround } from './known-messages.js';
import { useGoToNewest } from './message-link.js';
import styles from './message-list.module.css';
import { MessageMenu } from './message-menu.js';
import { MessageRow } from './message-row.js';
import { OutgoingRow } from './outgoing-row.js';
import { useHistory } from './use-history.js';
import { useMarkRead } from './use-mark-read.js';
import { useReadingPosition } from './use-reading-position.js';
import { useRowFocus } from './use-row-focus.js';

interface Props {
  view: View;
  firstUnread: number | undefined;
  covered: boolean;
}

export function MessageList({ view, firstUnread, covered }: Props): ReactNode {
  const { room, conversation } = useRoom();
  const { known, newestSeq } = useStore(conversation.store);
  const goToNewest = useGoToNewest();
  const outgoing = useOutgoing(room.room_id);
  const messages = useMemo(() => stretchAround(known, view.seq), [known, view.seq]);
  const firstSeq = messages[0]?.seq ?? 1;
  const lastSeq = messages.at(-1)?.seq ?? 0;
  const complete = lastSeq >= newestSeq;

  const rows = useMemo<(Message | Outgoing)[]>(() => {
    if (!complete || outgoing.length === 0) return messages;
    // The socket can bring a message before the answer to sending it does.
    const arrived = new Set(messages.map(({ client_id }) => client_id));
    return [...messages, ...outgoing.filter(({ client_id }) => !arrived.has(client_id))];
  }, [messages, outgoing, complete]);

  const list = useRef<VirtualizerHandle>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const position = useReadingPosition(list, scroller, { view, firstSeq, count: rows.length, complete });
  const older = useHistory('before', firstSeq, position.nearStart && firstSeq > 1);
  const newer = useHistory('after', lastSeq, position.nearEnd && !complete);
  const prepended = usePrepended(rows, firstSeq, view);
  useMarkRead(covered ? 0 : Math.min(position.lastVisibleSeq, lastSeq));

  // The focus would be lost with its row, and the arrow keys need the row on either side.
  const focus = useRowFocus();
  const keptRows =
    focus.seq === undefined
      ? []
      : [focus.seq - 1, focus.seq, focus.seq + 1].map((seq) => seq - firstSeq).filter((index) => index >= 0);

  const failed = [older, newer].find(({ isError }) => isError);
  const newest = known.get(newestSeq);

  return (
    <div className={styles.frame}>
      <div
        ref={scroller}
        className={styles.scroller}
        role="log"
        aria-live="off"
        aria-label={t('對話', 'Conversation')}
        tabIndex={0}
        {...focus.listProps}
      >
        {rows.length === 0 && (
          <Empty
            icon={MessageSquareDashed}
            title={t('還沒有訊息', 'No messages yet')}
            hint={t(
              '描述現場狀況或上傳照片，這些內容會成為報告的依據。',
              'Describe what you see, or add a photo. The report is written from this.',
            )}
          />
        )}
        <Virtualizer
          ref={list}
          data={rows}
          shift={prepended}
          bufferSize={500}
          keepMounted={keptRows}
          onScroll={position.onScroll}
          onResize={position.onResize}
        >
          {(row) =>
            'seq' in row ? (
              <MessageRow
                key={row.seq}
                message={row}
                previous={known.get(row.seq - 1)}
                firstUnread={row.seq === firstUnread}
                cited={view.at === 'message' && view.seq === row.seq}
                focused={row.seq === focus.seq}
              />
            ) : (
              <OutgoingRow key={row.client_id} outgoing={row} />
            )
          }
        </Virtualizer>
      </div>
      <div className={styles.above}>
        {failed ? (
          <Button onClick={() => void failed.refetch()}>
            {t('無法載入更多訊息，重試', 'More messages could not be loaded. Try again')}
          </Button>
        ) : (
          (older.isFetching || newer.isFetching) && <Spinner />
        )}
      </div>
      {!position.following && rows.length > 0 && (
        <div className={styles.below}>
          <Button icon={ArrowDown} onClick={goToNewest}>
            {room.unread_count > 0
              ? t(`${room.unread_count} 則新訊息`, `${room.unread_count} new`)
              : t('最新訊息', 'Newest')}
          </Button>
        </div>
      )}
      {/* Rows come and go with scrolling, so a screen reader is told of the newest message here instead. */}
      <p className="visually-hidden" aria-live="polite">
        {newest && `${newest.sender_name}: ${gistOf(newest)}`}
      </p>
      <MessageMenu />
    </div>
  );
}

/** Whether the latest change added rows at the top, which the list must make up for to stand still. */
function usePrepended(rows: unknown, firstSeq: number, view: unknown): boolean {
  const [last, setLast] = useState({ rows, firstSeq, view, prepended: false });
  if (last.rows === rows) return last.prepended;
  const prepended = last.view === view && firstSeq < last.firstSeq;
  setLast({ rows, firstSeq, view, prepended });
  return prepended;
}
