import { useMutation } from '@tanstack/react-query';
import { Check, Pencil, Reply, SendHorizontal, X } from 'lucide-react';
import {
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
} from 'react';
import { LIMITS, type Message } from '#libs/contracts';
import { socket } from '../api/socket.js';
import { gistOf } from '../conversation/gist.js';
import { useGoToNewest } from '../conversation/message-link.js';
import { updateMessage } from '../conversation/messages-api.js';
import { FilePickers } from '../files/file-pickers.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { IconButton } from '../ui/button.js';
import { useTouchScreen } from '../ui/devices.js';
import styles from './composer.module.css';
import { changeDraft, type Draft, useDraft } from './drafts.js';
import { useMentions } from './use-mentions.js';
import { useOutbox } from './use-outbox.js';

const TYPING_SIGNAL_MS = 3000;

export function Composer({ onFiles }: { onFiles: (files: File[]) => void }): ReactNode {
  const { room_id, title } = useRoom().room;
  const goToNewest = useGoToNewest();
  const outbox = useOutbox();
  const touch = useTouchScreen();
  const field = useRef<HTMLTextAreaElement>(null);
  const lastSignal = useRef(0);

  const draft = useDraft(room_id);
  const { edit, replyTo } = draft;
  const text = edit?.text ?? draft.text;
  const subject = edit?.message ?? replyTo;
  const excess = text.length > LIMITS.messageLength ? Array.from(text).length - LIMITS.messageLength : 0;
  // A file keeps its message when its caption is emptied.
  const sendable = excess <= 0 && (text.trim() !== '' || Boolean(edit?.message.file));

  const setText = (typed: string): void =>
    changeDraft(room_id, edit ? { edit: { ...edit, text: typed } } : { text: typed });
  const dropSubject = (): void => changeDraft(room_id, edit ? { edit: undefined } : { replyTo: undefined });
  const mentions = useMentions(field, text, setText);
  const save = useMutation({
    mutationFn: (message: Message) => updateMessage(message, { content: text.trim() }),
    onSuccess: () => changeDraft(room_id, { edit: undefined }),
  });

  useLayoutEffect(() => fitToText(field.current), [text]);

  // On a phone the keyboard would cover the conversation that the user has come to read.
  useEffect(() => {
    if (touch && !subject) return undefined;
    // A closing menu hands the focus back to its button first.
    const frame = requestAnimationFrame(() => focusAtEnd(field.current));
    return () => cancelAnimationFrame(frame);
  }, [touch, subject]);

  function submit(): void {
    if (!sendable || save.isPending) return;
    if (edit) {
      if (text === edit.message.content) dropSubject();
      else save.mutate(edit.message);
      return;
    }
    outbox.send({
      room_id,
      room_title: title,
      content: text.trim(),
      reply_to: replyTo && { message_id: replyTo.message_id, seq: replyTo.seq },
    });
    changeDraft(room_id, { text: '', replyTo: undefined });
    lastSignal.current = 0;
    goToNewest();
  }

  function onChange(typed: string): void {
    setText(typed);
    if (edit || !socket.connected || Date.now() - lastSignal.current < TYPING_SIGNAL_MS) return;
    lastSignal.current = Date.now();
    socket.emit('typing', { room_id });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (belongsToIme(event.nativeEvent)) return;
    if (mentions.handleKey(event)) event.preventDefault();
    else if (event.key === 'Escape') dropSubject();
    // A touch keyboard has no Shift+Enter, so there Enter breaks the line.
    else if (event.key === 'Enter' && !event.shiftKey && (!touch || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      submit();
    }
  }

  function onPaste({ clipboardData, nativeEvent }: ClipboardEvent): void {
    // Excel and Word put a picture of the selection beside its text, and the text is what was meant.
    if (
      clipboardData.files.length === 0 ||
      (clipboardData.types.includes('text/html') && clipboardData.getData('text/plain'))
    )
      return;
    nativeEvent.preventDefault();
    onFiles([...clipboardData.files]);
  }

  return (
    <div className={styles.composer}>
      {mentions.suggestions}
      <Subject draft={draft} onDrop={dropSubject} />
      {excess > 0 && (
        <p className={styles.excess} role="alert">
          {t(
            `訊息過長，請刪去 ${excess} 個字，或改以檔案傳送`,
            `${excess} characters too long. Shorten it, or send it as a file.`,
          )}
        </p>
      )}
      <div className={styles.line}>
        {!edit && <FilePickers onFiles={onFiles} />}
        <textarea
          ref={field}
          rows={1}
          aria-label={t('訊息', 'Message')}
          placeholder={t('輸入訊息，用 @ 提及成員', 'Message, or @name')}
          value={text}
          onChange={(event) => onChange(event.target.value)}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
          {...mentions.fieldProps}
        />
        <IconButton
          variant="primary"
          icon={edit ? Check : SendHorizontal}
          label={edit ? t('儲存', 'Save') : t('傳送', 'Send')}
          disabled={!sendable}
          busy={save.isPending}
          onMouseDown={(event) => event.preventDefault()}
          onClick={submit}
        />
      </div>
    </div>
  );
}

/** The message being edited or answered. */
function Subject({ draft: { edit, replyTo }, onDrop }: { draft: Draft; onDrop: () => void }): ReactNode {
  const message = edit?.message ?? replyTo;
  if (!message) return null;
  return (
    <div className={styles.subject}>
      {edit ? <Pencil /> : <Reply />}
      <p className="truncate">
        <strong>
          {edit
            ? t('編輯訊息', 'Editing')
            : t(`回覆 ${message.sender_name}`, `Replying to ${message.sender_name}`)}
        </strong>{' '}
        {gistOf(message)}
      </p>
      <IconButton
        icon={X}
        label={edit ? t('取消編輯', 'Stop editing') : t('取消回覆', 'Stop replying')}
        onClick={onDrop}
      />
    </div>
  );
}

/** Safari ends the composition before it reports the Enter that picked a candidate; only code 229 tells. */
function belongsToIme(event: globalThis.KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- see above
  return event.isComposing || event.keyCode === 229;
}

function fitToText(field: HTMLTextAreaElement | null): void {
  if (!field?.parentElement) return;
  // Measuring collapses the field. Were its line to collapse too, the conversation above would scroll.
  const line = field.parentElement;
  line.style.minHeight = `${line.offsetHeight}px`;
  field.style.height = 'auto';
  if (field.value) field.style.height = `${field.scrollHeight}px`;
  line.style.minHeight = '';
}

function focusAtEnd(field: HTMLTextAreaElement | null): void {
  if (!field || field === document.activeElement) return;
  field.focus();
  field.setSelectionRange(field.value.length, field.value.length);
}
