import { ArrowLeft, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { goUp } from '../navigation/history.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { Button, IconButton } from '../ui/button.js';
import styles from './back-to-report.module.css';

/** The report whose citation is being followed, until the room has opened. */
let leftReportId: string | undefined;

export function offerWayBack(reportId: string): void {
  leftReportId = reportId;
}

/** Stands over the conversation when a citation led here: not every phone has a Back button in view. */
export function BackToReport(): ReactNode {
  const { room } = useRoom();
  const [reportId, setReportId] = useState(leftReportId);
  useEffect(() => {
    leftReportId = undefined;
  }, []);
  if (reportId === undefined) return null;

  return (
    <div className={styles.bar}>
      <Button variant="quiet" icon={ArrowLeft} onClick={() => goUp(paths.report(room.room_id, reportId))}>
        {t('回到報告', 'Back to the report')}
      </Button>
      <IconButton icon={X} label={t('留在對話', 'Stay here')} onClick={() => setReportId(undefined)} />
    </div>
  );
}
