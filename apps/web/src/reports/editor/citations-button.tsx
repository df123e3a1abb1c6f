import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { Quote } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { CitedMessage } from '#libs/contracts';
import { listOf, t } from '../../preferences/language.js';
import { Button } from '../../ui/button.js';
import { Dialog, DialogActions } from '../../ui/dialog.js';
import { SearchBox } from '../../ui/fields.js';
import { Loaded, LoadMore } from '../../ui/states.js';
import { useSettled } from '../../ui/use-settled.js';
import { citableMessageQuery, citableMessagesQuery } from './editor-api.js';
import { useEditing } from './editing.js';
import styles from './editor.module.css';
import { MessageWords } from './message-words.js';

const TYPING_PAUSE_MS = 250;

interface CitationsProps {
  sources: number[];
  onAdd: (message: CitedMessage) => void;
  onRemove: (seq: number) => void;
}

export function listSources(sources: number[]): string {
  return listOf(sources.map((seq) => `#${seq}`));
}

/** Names a row's citations, and opens the room's messages to change them. */
export function CitationsButton(props: CitationsProps): ReactNode {
  const [open, setOpen] = useState(false);
  const { sources } = props;
  return (
    <div className={styles.citations}>
      <Button variant="quiet" icon={Quote} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <span className="truncate">
          {sources.length > 0 ? t('引用 ', 'Cites ') + listSources(sources) : t('加入引用', 'Cite a message')}
        </span>
      </Button>
      {open && <CitationPicker {...props} onClose={() => setOpen(false)} />}
    </div>
  );
}

function CitationPicker({ onClose, ...citations }: CitationsProps & { onClose: () => void }): ReactNode {
  const { roomId } = useEditing();
  // One that is unticked stays in its place, so that a slip can be undone.
  const [citedAtFirst] = useState(citations.sources);
  const [typed, setTyped] = useState('');
  const words = useSettled(typed.trim(), TYPING_PAUSE_MS);
  const query = useInfiniteQuery(citableMessagesQuery(roomId, words));
  const listedAbove = words ? [] : citedAtFirst;

  return (
    <Dialog title={t('引用訊息', 'Cite messages')} onClose={onClose}>
      <SearchBox
        label={t('搜尋訊息，或輸入 #編號', 'Search the messages, or type a #number')}
        value={typed}
        onChange={setTyped}
      />
      <div className={styles.picker}>
        {listedAbove.map((seq) => (
          <CitedChoice key={seq} seq={seq} {...citations} />
        ))}
        <Loaded query={query}>
          {(messages) =>
            messages.length > 0 ? (
              messages
                .filter(({ seq }) => !listedAbove.includes(seq))
                .map((message) => (
                  <Choice key={message.seq} seq={message.seq} message={message} {...citations} />
                ))
            ) : (
              <p className="caption">{t('找不到符合的訊息', 'No message matches')}</p>
            )
          }
        </Loaded>
        <LoadMore query={query} />
      </div>
      <DialogActions>
        <Button variant="primary" onClick={onClose}>
          {t('完成', 'Done')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

/** As the message is now, which is what the next save is checked against. */
function CitedChoice({ seq, ...citations }: CitationsProps & { seq: number }): ReactNode {
  const { roomId, saved } = useEditing();
  const { data = saved.cited_messages.find((cited) => cited.seq === seq) } = useQuery(
    citableMessageQuery(roomId, seq),
  );
  return <Choice seq={seq} message={data} {...citations} />;
}

interface ChoiceProps extends CitationsProps {
  seq: number;
  /** Null when it has been deleted, and undefined while that is unknown. */
  message: CitedMessage | null | undefined;
}

function Choice({ seq, message, sources, onAdd, onRemove }: ChoiceProps): ReactNode {
  const isCited = sources.includes(seq);
  return (
    <label className={styles.choice}>
      <input
        type="checkbox"
        checked={isCited}
        disabled={!message && !isCited}
        onChange={() => (message && !isCited ? onAdd(message) : onRemove(seq))}
      />
      {message ? (
        <MessageWords message={message} />
      ) : (
        `#${seq} ${message === null ? t('此訊息已刪除', 'This message was deleted') : ''}`
      )}
    </label>
  );
}
