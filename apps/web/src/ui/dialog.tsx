import { Dialog as Base } from '@base-ui/react/dialog';
import { X } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { useCloseOnBack } from '../navigation/use-close-on-back.js';
import { t } from '../preferences/language.js';
import { Button, IconButton } from './button.js';
import { useTouchScreen } from './devices.js';
import styles from './dialog.module.css';
import { Notice } from './notice.js';
import { type FormValues, useForm } from './use-form.js';

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is mounted. A stray tap outside does not throw away what was typed. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const popup = useRef<HTMLDivElement>(null);
  // A phone's keyboard hides half of the dialog, so it opens only for a field that must be filled.
  const firstField = useTouchScreen() ? '[required]' : 'input, textarea';
  useCloseOnBack(onClose);
  return (
    <Base.Root open onOpenChange={onClose} disablePointerDismissal>
      <Base.Portal>
        <Base.Backdrop className={styles.backdrop} />
        <Base.Viewport className={styles.viewport}>
          <Base.Popup
            ref={popup}
            className={styles.popup}
            initialFocus={() => popup.current?.querySelector<HTMLElement>(firstField) ?? popup.current}
          >
            <div className={styles.header}>
              <Base.Title>{title}</Base.Title>
              <Base.Close render={<IconButton icon={X} label={t('關閉', 'Close')} />} />
            </div>
            {children}
          </Base.Popup>
        </Base.Viewport>
      </Base.Portal>
    </Base.Root>
  );
}

export function DialogActions({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.actions}>{children}</div>;
}

interface FormDialogProps extends DialogProps {
  submitLabel: string;
  destructive?: boolean;
  onSubmit: (values: FormValues) => Promise<unknown>;
}

/** Closes when its submission succeeds, and otherwise says why not. */
export function FormDialog({
  title,
  submitLabel,
  destructive,
  onSubmit,
  onClose,
  children,
}: FormDialogProps): ReactNode {
  const form = useForm((values) => onSubmit(values).then(onClose));
  return (
    <Dialog title={title} onClose={onClose}>
      <form className={styles.form} onSubmit={form.onSubmit}>
        {children}
        {form.error && <Notice tone="danger">{form.error}</Notice>}
        <DialogActions>
          <Button onClick={onClose}>{t('取消', 'Cancel')}</Button>
          <Button type="submit" variant={destructive ? 'danger' : 'primary'} busy={form.busy}>
            {submitLabel}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
