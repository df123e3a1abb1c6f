import type { ReactNode, SubmitEvent } from 'react';
import {
  CHAT_QUESTION_LABELS,
  type ChatAnswers,
  type ChatQuestion,
  type ChoiceQuestion,
  DATE_ORDER_LABELS,
  type DateOrder,
  type SendersQuestion,
} from '#libs/contracts';
import { localise, t } from '../preferences/language.js';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/fields.js';
import styles from './import.module.css';
import { messageCount } from './wording.js';

interface Props {
  question: ChatQuestion;
  busy: boolean;
  onAnswer: (answer: ChatAnswers) => void;
}

/** A choice or a date starts empty, so that our guess cannot pass for the user's answer. */
export function Question({ question, busy, onAnswer }: Props): ReactNode {
  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const given = new FormData(event.currentTarget).getAll('answer');
    onAnswer({ [question.id]: question.type === 'names' ? given : given[0] });
  }

  return (
    <form className={styles.step} onSubmit={onSubmit}>
      <fieldset className={styles.question}>
        <legend>
          <h2>{localise(CHAT_QUESTION_LABELS[question.id])}</h2>
        </legend>
        {question.type !== 'names' && question.sample !== null && (
          <p className="caption">
            {t(`檔案中寫的是：${question.sample}`, `The file says: ${question.sample}`)}
          </p>
        )}
        {question.type === 'choice' && <Choices question={question} />}
        {question.type === 'names' && <Names question={question} />}
        {question.type === 'date' && (
          <TextField label={t('日期', 'Date')} type="date" name="answer" required />
        )}
      </fieldset>
      <Button type="submit" variant="primary" busy={busy}>
        {t('繼續', 'Continue')}
      </Button>
    </form>
  );
}

function Choices({ question: { id, options } }: { question: ChoiceQuestion }): ReactNode {
  return options.map(({ value, example }) => (
    <label key={value} className={styles.option}>
      <input type="radio" name="answer" value={value} required />
      <strong>{id === 'date_order' ? localise(DATE_ORDER_LABELS[value as DateOrder]) : value}</strong>
      <span className="caption">{example}</span>
    </label>
  ));
}

function Names({ question: { id, candidates, assumed } }: { question: SendersQuestion }): ReactNode {
  return (
    <>
      <p className="caption">
        {id === 'not_senders'
          ? t(
              '訊息裡以時間開頭的一行（如「13:40 警報 E7」）看起來就像新訊息。勾選的項目會留在上一則訊息裡。',
              'A line within a message that begins with a time, such as "13:40 Alarm E7", looks like a new message. Those you tick stay in the message above.',
            )
          : t(
              '這種檔案只用空格分隔名稱與內容。請勾選確實是名稱的項目；沒勾的，最後一段會當成訊息內容。',
              'In this file only a space parts a name from its text. Tick the real names; the end of the others is taken as text.',
            )}
      </p>
      {candidates.map(({ name, count, example }) => (
        <label key={name} className={styles.option}>
          <input type="checkbox" name="answer" value={name} defaultChecked={assumed.includes(name)} />
          <strong>{name}</strong>
          <span className="caption">
            {messageCount(count)} · {example}
          </span>
        </label>
      ))}
    </>
  );
}
