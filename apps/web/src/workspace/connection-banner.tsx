import { WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useConnectionId } from '../api/socket.js';
import { t } from '../preferences/language.js';
import { useSettled } from '../ui/use-settled.js';
import styles from './workspace.module.css';

/** A drop shorter than this is not worth anyone's attention. */
const GRACE_MS = 1500;

export function ConnectionBanner(): ReactNode {
  const down = useConnectionId() === undefined;
  const stillDown = useSettled(down, GRACE_MS, false);
  return (
    <div role="status">
      {down && stillDown && (
        <p className={styles.banner}>
          <WifiOff />
          {t(
            '連線中斷，正在重新連線。訊息會自動補送。',
            'Connection lost. Reconnecting; your messages will be sent.',
          )}
        </p>
      )}
    </div>
  );
}
