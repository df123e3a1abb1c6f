import { ArrowLeft, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { goUp } from '../navigation/history.js';
import { t } from '../preferences/language.js';
import { Button, IconButton } from '../ui/button.js';
import styles from './back-to-report.module.css';

/** The page of the report whose citation is being followed, until the room has opened. */
let leftPath: string | undefined;

export function offerWayBack(path: string): void {
  leftPath = path;
}

/** Stands over the conversation when a citation led here: not every phone has a Back button in view. */
export function BackToReport(): ReactNode {
  const [path, setPath] = useState(leftPath);
  useEffect(() => {
    leftPath = undefined;
  }, []);
  if (path === undefined) return null;

  return (
    <div className={styles.bar}>
      <Button variant="quiet" icon={ArrowLeft} onClick={() => goUp(path)}>
        {t('回到報告', 'Back to the report')}
      </Button>
      <IconButton icon={X} label={t('留在對話', 'Stay here')} onClick={() => setPath(undefined)} />
    </div>
  );
}
