import { type ReactNode, useState } from 'react';
import type { ImportPreview } from '#libs/contracts';
import { navigate } from '../navigation/history.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { TitleField } from '../room/fact-fields.js';
import { newRoomIn, OptionalFacts } from '../room/optional-facts.js';
import { Button } from '../ui/button.js';
import { Checkbox, TextAreaField } from '../ui/fields.js';
import { Notice } from '../ui/notice.js';
import { type FormValues, useForm } from '../ui/use-form.js';
import styles from './import.module.css';
import { type ChatFile, importChat, type ReadingFields } from './imports-api.js';
import { SendingProgress } from './sending-progress.js';
import { SpanPicker } from './span-picker.js';
import { wholeOf } from './span.js';
import { messageCount } from './wording.js';

interface Props {
  chat: ChatFile;
  fields: ReadingFields;
  preview: ImportPreview;
  /** The preview is of other fields than these, until the next one comes. */
  outdated: boolean;
}

export function NewRoom({ chat, fields, preview, outdated }: Props): ReactNode {
  const [span, setSpan] = useState(wholeOf(preview.message_count));
  const [resolved, setResolved] = useState(false);
  const [sent, setSent] = useState(0);
  const [now] = useState(Date.now);
  const { onSubmit, busy, error } = useForm(create);
  const count = messageCount(span.last - span.first + 1);

  async function create(values: FormValues): Promise<void> {
    setSent(0);
    const room = {
      ...newRoomIn(values),
      status: resolved ? ('resolved' as const) : ('active' as const),
      resolution_notes: values.resolution_notes,
    };
    const messages = { first_message: span.first + 1, last_message: span.last + 1 };
    // Trying again after a lost answer finds the room that was made. Another span is another incident.
    const client_id = `${chat.id}-${span.first}-${span.last}`;
    const result = await importChat(
      chat.file,
      { ...fields, ...room, ...messages, client_id },
      { onProgress: setSent },
    );
    // Whoever has gone elsewhere meanwhile finds the room in the list.
    if (location.pathname === paths.import) navigate(paths.message(result.room.room_id, 1));
  }

  return (
    <>
      <SpanPicker preview={preview} span={span} onSpan={setSpan} />
      <form className={styles.step} onSubmit={onSubmit}>
        <h2>{t('建立事件', 'Create the room')}</h2>
        <TitleField room={preview} />
        <OptionalFacts />
        <Checkbox
          label={t('事件已解決（以最後一則訊息的時間結案）', 'Already resolved (as of its last message)')}
          checked={resolved}
          onChange={({ target }) => setResolved(target.checked)}
        />
        {resolved && <TextAreaField label={t('處置結果', 'Resolution')} name="resolution_notes" />}
        {(preview.messages.at[span.last] ?? 0) > now && (
          <Notice tone="warning">
            {t(
              '最後一則訊息的時間在未來，請檢查日期與時區。',
              'The last message is dated in the future. Check the dates and the time zone.',
            )}
          </Notice>
        )}
        {error && <Notice tone="danger">{error}</Notice>}
        {busy && <SendingProgress sent={sent} afterwards={t('正在建立事件…', 'Creating the room…')} />}
        <Button type="submit" variant="primary" disabled={busy || outdated}>
          {t(`匯入 ${count}`, `Import ${count}`)}
        </Button>
      </form>
    </>
  );
}
