import { Undo2 } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { t } from '../../preferences/language.js';
import { Badge } from '../../ui/badge.js';
import { Button, IconButton } from '../../ui/button.js';
import { DiscardDialog } from './discard-dialog.js';
import { useEditing } from './editing.js';
import styles from './editor.module.css';
import type { Merged, Sides } from './merge.js';

interface SectionProps {
  name: string;
  title: string;
  badge?: ReactNode;
  hint?: string | null;
  state: Merged<unknown>['state'];
  /** Shown on a clash. */
  differences: ReactNode;
  onSettle: (side: keyof Sides<unknown>) => void;
  onRevert: () => void;
  children: ReactNode;
}

export function showSection(name: string): void {
  document.querySelector(`[data-section="${CSS.escape(name)}"]`)?.scrollIntoView();
}

export function showFirstClash(): void {
  const clash = document.querySelector<HTMLElement>('[data-clash]');
  clash?.focus({ preventScroll: true });
  clash?.closest('section')?.scrollIntoView();
}

/** One part of the report in the editor, with the way to undo its changes or to settle a clash over it. */
export function Section({
  name,
  title,
  badge,
  hint,
  state,
  differences,
  onSettle,
  onRevert,
  children,
}: SectionProps): ReactNode {
  const heading = useId();
  const [discarding, setDiscarding] = useState(false);
  const { version, author_name } = useEditing().saved;
  return (
    <section className={styles.section} aria-labelledby={heading} data-section={name}>
      <div className={styles.heading}>
        <h2 id={heading}>{title}</h2>
        {badge}
        {state === 'edited' && (
          <>
            <Badge tone="info">{t('已修改', 'Edited')}</Badge>
            <IconButton
              icon={Undo2}
              label={t('捨棄這段的修改', 'Discard the edits to this section')}
              onClick={() => setDiscarding(true)}
            />
          </>
        )}
      </div>
      {hint && <p className="caption">{hint}</p>}
      {state === 'clash' && (
        <div
          className={styles.clash}
          role="group"
          aria-label={t('修改衝突', 'Conflicting changes')}
          tabIndex={-1}
          data-clash
        >
          <strong>
            {t(
              `第 ${version} 版（${author_name}）也改了這裡`,
              `Version ${version} (${author_name}) changes this too`,
            )}
          </strong>
          {differences}
          <p>
            {t(
              '您的內容在下方。可先把對方的修改補進去，再保留您的。',
              'Yours is below. You can work their changes into it before you keep it.',
            )}
          </p>
          <div className={styles.choices}>
            <Button onClick={() => onSettle('theirs')}>{t('採用對方的', 'Take theirs')}</Button>
            <Button onClick={() => onSettle('mine')}>{t('保留我的', 'Keep mine')}</Button>
          </div>
        </div>
      )}
      {children}
      {discarding && (
        <DiscardDialog
          title={t(`捨棄「${title}」的修改？`, `Discard your edits to “${title}”?`)}
          onDiscard={onRevert}
          onClose={() => setDiscarding(false)}
        />
      )}
    </section>
  );
}
