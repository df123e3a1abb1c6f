import { Check, CircleCheck, Pencil, TriangleAlert } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { CHECK_REASON_LABELS, UNCONFIRMED_LABEL } from '#libs/contracts';
import { localise, t } from '../../preferences/language.js';
import { Button } from '../../ui/button.js';
import { type Doubt, vouch } from './draft.js';
import { useEditing } from './editing.js';
import styles from './editor.module.css';
import { MessageWords } from './message-words.js';

/** A long passage may cite dozens; so many would push its text off the screen. */
const MESSAGES_SHOWN_AT_ONCE = 3;

/** Why a statement is marked, the messages that it was compared with, and the two ways to clear it. */
export function DoubtCard({ doubt }: { doubt: Doubt }): ReactNode {
  const { saved, draft, setDraft } = useEditing();
  const { check, state, confirmedBy = '' } = doubt;
  const messages = saved.cited_messages.filter(({ seq }) => check.sources.includes(seq));
  const values = check.missing.map((value) => t(`「${value}」`, `“${value}”`)).join(t('', ', '));
  const reason =
    localise(CHECK_REASON_LABELS[check.reason ?? 'no_source']) + (values && t('：', ': ') + values);
  const outcomes = {
    corrected: t('已修改，儲存時會重新核對', 'Changed; it is checked again on saving'),
    vouched: t('儲存後會記錄由您確認', 'Saving records that you confirmed it'),
    confirmed: t(`已由 ${confirmedBy} 確認`, `Confirmed by ${confirmedBy}`),
  };

  function correct({ currentTarget }: MouseEvent): void {
    selectValue(currentTarget.closest('li, section'), check.missing);
  }

  return (
    <div className={styles.doubt} data-state={state}>
      {state === 'open' ? (
        <mark tabIndex={-1}>
          <TriangleAlert />
          {localise(UNCONFIRMED_LABEL)}
        </mark>
      ) : (
        <strong>
          <CircleCheck />
          {outcomes[state]}
        </strong>
      )}
      <p>{reason}</p>
      {messages.length > 0 && (
        <details open={state !== 'confirmed' && messages.length <= MESSAGES_SHOWN_AT_ONCE}>
          <summary>{t(`比對的 ${messages.length} 則訊息`, `Messages compared: ${messages.length}`)}</summary>
          {messages.map((message) => (
            <MessageWords key={message.seq} message={message} />
          ))}
        </details>
      )}
      {(state === 'open' || state === 'vouched') && (
        <div className={styles.choices}>
          <Button icon={Pencil} onClick={correct}>
            {t('更正', 'Correct')}
          </Button>
          <Button
            icon={Check}
            aria-pressed={state === 'vouched'}
            onClick={() => setDraft(vouch(draft, doubt, state === 'open'))}
          >
            {t('確認無誤', 'Confirm as it is')}
          </Button>
        </div>
      )}
    </div>
  );
}

/** Selects the first doubted value where it stands, so that typing replaces it. */
function selectValue(statement: Element | null, values: string[]): void {
  const fields = [
    ...(statement?.querySelectorAll<HTMLInputElement | HTMLTextAreaElement>('input, textarea') ?? []),
  ];
  for (const value of values) {
    const field = fields.find((one) => one.value.includes(value));
    if (!field) continue;
    const start = field.value.indexOf(value);
    field.focus();
    field.setSelectionRange(start, start + value.length);
    return;
  }
  statement?.querySelector('textarea')?.focus();
}
