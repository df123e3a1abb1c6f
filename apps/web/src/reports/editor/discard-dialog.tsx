import type { ReactNode } from 'react';
import { t } from '../../preferences/language.js';
import { FormDialog } from '../../ui/dialog.js';

interface DiscardProps {
  title: string;
  onDiscard: () => void;
  onClose: () => void;
}

/** Nothing that was typed goes at a single tap. */
export function DiscardDialog({ title, onDiscard, onClose }: DiscardProps): ReactNode {
  return (
    <FormDialog
      title={title}
      submitLabel={t('捨棄修改', 'Discard')}
      destructive
      onSubmit={() => Promise.resolve().then(onDiscard)}
      onClose={onClose}
    >
      <p>{t('已儲存的版本不受影響。', 'The saved versions stay as they are.')}</p>
    </FormDialog>
  );
}
