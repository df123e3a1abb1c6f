import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { ChatAnswers } from '#libs/contracts';
import { isPassing, messageOf } from '../api/request-error.js';
import { t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { FileSummary } from './file-summary.js';
import styles from './import.module.css';
import { type ChatFile, previewQuery } from './imports-api.js';
import { NewRoom } from './new-room.js';
import { Question } from './question.js';
import { SendingProgress } from './sending-progress.js';

/** Asks one question at a time, since an answer may change the next; then offers the room. */
export function FileReading({ chat }: { chat: ChatFile }): ReactNode {
  const [timeZone, setTimeZone] = useState(useSession().timeZone);
  const [answers, setAnswers] = useState<ChatAnswers>({});
  const [sent, setSent] = useState(0);
  const fields = { ...answers, time_zone: timeZone };
  const { data: preview, error, isFetching, refetch } = useQuery(previewQuery(chat, fields, setSent));
  const question = preview?.questions[0];

  return (
    <div className={styles.steps}>
      {isFetching && <SendingProgress sent={sent} afterwards={t('正在讀取檔案…', 'Reading the file…')} />}
      {error && !isFetching && (
        <div className={styles.step}>
          <Notice tone="danger">{messageOf(error)}</Notice>
          {isPassing(error) && <Button onClick={() => void refetch()}>{t('重試', 'Try again')}</Button>}
        </div>
      )}
      {Object.keys(answers).length > 0 && (
        <div className={styles.spread}>
          <p className="caption">{t('依您的回答讀取這個檔案。', 'The file is read as you answered.')}</p>
          <Button variant="quiet" onClick={() => setAnswers({})}>
            {t('重新回答', 'Answer again')}
          </Button>
        </div>
      )}
      {question && (
        <Question
          key={question.id}
          question={question}
          busy={isFetching}
          onAnswer={(answer) => setAnswers({ ...answers, ...answer })}
        />
      )}
      {preview && !question && (
        <>
          <FileSummary preview={preview} timeZone={timeZone} onTimeZone={setTimeZone} />
          <NewRoom chat={chat} fields={fields} preview={preview} outdated={isFetching} />
        </>
      )}
    </div>
  );
}
