import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../preferences/language.js';
import { Button } from '../ui/button.js';
import { copyText } from '../ui/clipboard.js';
import { Dialog, DialogActions } from '../ui/dialog.js';
import { Notice } from '../ui/notice.js';
import styles from './webhooks.module.css';

export function SecretDialog({ secret, onClose }: { secret: string; onClose: () => void }): ReactNode {
  return (
    <Dialog title={t('簽章密鑰', 'Signing secret')} onClose={onClose}>
      <Notice tone="warning">
        {t(
          '密鑰只顯示這一次。請設定到接收端，用來驗證通知的簽章。',
          'It is shown only now. Give it to the receiver, which checks each signature with it.',
        )}
      </Notice>
      <code className={styles.secret}>{secret}</code>
      <DialogActions>
        <Button icon={Copy} onClick={() => copyText(secret, t('已複製密鑰', 'Secret copied'))}>
          {t('複製', 'Copy')}
        </Button>
        <Button variant="primary" onClick={onClose}>
          {t('完成', 'Done')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
