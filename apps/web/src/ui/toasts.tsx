import { Toast } from '@base-ui/react/toast';
import { CircleAlert, CircleCheck, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../api/request-error.js';
import { navigate } from '../navigation/history.js';
import { t } from '../preferences/language.js';
import styles from './toasts.module.css';

const manager = Toast.createToastManager();

export function showDone(title: string): void {
  manager.add({ id: title, title, type: 'done', timeout: 4000 });
}

export function showError(error: unknown): void {
  const title = messageOf(error);
  manager.add({ id: title, title, type: 'error', timeout: 8000 });
}

/** Something that happened elsewhere, with the way there. */
export function showNews({
  title,
  description,
  href,
}: {
  title: string;
  description: string;
  href: string;
}): void {
  const id = manager.add({
    title,
    description,
    timeout: 8000,
    actionProps: {
      children: t('查看', 'View'),
      onClick() {
        manager.close(id);
        navigate(href);
      },
    },
  });
}

export function Toasts(): ReactNode {
  return (
    <Toast.Provider toastManager={manager}>
      <Toast.Portal>
        <Toast.Viewport className={styles.viewport} aria-label={t('通知', 'Notifications')}>
          <ToastList />
        </Toast.Viewport>
      </Toast.Portal>
    </Toast.Provider>
  );
}

function ToastList(): ReactNode {
  return Toast.useToastManager().toasts.map((toast) => (
    <Toast.Root key={toast.id} toast={toast} className={styles.toast} swipeDirection={['up', 'right']}>
      {toast.type === 'done' && <CircleCheck />}
      {toast.type === 'error' && <CircleAlert />}
      <div className={styles.text}>
        <Toast.Title render={<p />} className={styles.title} />
        <Toast.Description className="caption truncate" />
      </div>
      <Toast.Action className={styles.action} />
      <Toast.Close className={styles.close} aria-label={t('關閉通知', 'Dismiss')} aria-hidden={false}>
        <X />
      </Toast.Close>
    </Toast.Root>
  ));
}
