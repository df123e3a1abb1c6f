import { useQuery } from '@tanstack/react-query';
import { History, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { CLOSE_MATCH } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { IconButton } from '../ui/button.js';
import { useSettled } from '../ui/use-settled.js';
import { similarQuery, subjectKey } from './search-api.js';
import { resolutionLabel, SimilarDialog } from './similar-dialog.js';
import styles from './similar.module.css';

const SETTLE_MS = 2000;

/** The rooms whose banner was closed, until the page is loaded again. */
const useDismissed = create<Record<string, boolean>>(() => ({}));

/** "This happened before, and this fixed it", over the conversation. It is an aside, so a failure shows nothing. */
export function SimilarBanner(): ReactNode {
  const { room } = useRoom();
  const dismissed = useDismissed((rooms) => rooms[room.room_id]);
  const subject = useSettled(subjectKey(room), SETTLE_MS);
  const { data } = useQuery({ ...similarQuery(room.room_id, subject), enabled: !dismissed });
  const [open, setOpen] = useState(false);

  const incidents = data?.items ?? [];
  const lead = incidents.find(({ score, resolution }) => score >= CLOSE_MATCH && resolution) ?? incidents[0];
  if (!lead || dismissed) return null;
  const close = lead.score >= CLOSE_MATCH;

  return (
    <aside className={styles.banner} data-close={close} aria-label={t('相似事件', 'Similar incidents')}>
      <button type="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <History />
        <span className={styles.lines}>
          <span className="truncate">
            <strong>
              {close ? t('以前發生過：', 'This happened before: ') : t('可能相關：', 'Possibly related: ')}
            </strong>
            {lead.title}
          </span>
          {lead.resolution && (
            <span className={styles.twoLines}>
              <strong>{resolutionLabel(lead.resolution) + t('：', ': ')}</strong>
              {lead.resolution.text}
            </span>
          )}
        </span>
        {incidents.length > 1 && (
          <span className={styles.count}>{t(`${incidents.length} 件`, `${incidents.length} found`)}</span>
        )}
      </button>
      <IconButton
        icon={X}
        label={t('隱藏相似事件', 'Hide similar incidents')}
        onClick={() => useDismissed.setState({ [room.room_id]: true })}
      />
      {open && <SimilarDialog incidents={incidents} onClose={() => setOpen(false)} />}
    </aside>
  );
}
