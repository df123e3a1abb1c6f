import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../preferences/language.js';
import { Button } from './button.js';
import { copyText } from './clipboard.js';
import { Dialog, DialogActions } from './dialog.js';
import { Notice } from './notice.js';
import styles from './secret-dialog.module.css';

interface Props {
  title: string;
  secret: string;
  /** What to do with it. */
  advice: string;
  onClose: () => void;
}

export function SecretDialog({ title, secret, advice, onClose }: Props): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <Notice tone="warning">
        {t('只顯示這一次。', 'It is shown only now. ')}
        {advice}
      </Notice>
      <code className={styles.secret}>{secret}</code>
      <DialogActions>
        <Button icon={Copy} onClick={() => copyText(secret, t('已複製', 'Copied'))}>
          {t('複製', 'Copy')}
        </Button>
        <Button variant="primary" onClick={onClose}>
          {t('完成', 'Done')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
