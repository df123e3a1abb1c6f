import { ArrowDown, ArrowUp, BetweenHorizontalStart, Plus, Trash2 } from 'lucide-react';
import { type MouseEvent, type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { type CitedMessage, EDIT_LIMITS, inOrder, type Localised } from '#libs/contracts';
import { localDate, localDateTime, localTime } from '#libs/time';
import { localise, t } from '../../preferences/language.js';
import { newClientId } from '../../sending/client-id.js';
import { useSession } from '../../session/session.js';
import { Button, IconButton } from '../../ui/button.js';
import { Input, TextArea } from '../../ui/fields.js';
import { CitationsButton } from './citations-button.js';
import { useEditing } from './editing.js';
import styles from './editor.module.css';
import { blankRow, isBlank, type PartKind, type Row } from './parts.js';

const WORDS: Record<PartKind, { lead?: Localised; text: Localised; add: Localised }> = {
  passage: { text: { 'zh-TW': '內容', en: 'Text' }, add: { 'zh-TW': '新增段落', en: 'Add a paragraph' } },
  timeline: {
    lead: { 'zh-TW': '時間', en: 'Time' },
    text: { 'zh-TW': '事件', en: 'Event' },
    add: { 'zh-TW': '新增事件', en: 'Add an event' },
  },
  participants: {
    lead: { 'zh-TW': '姓名', en: 'Name' },
    text: { 'zh-TW': '角色', en: 'Role' },
    add: { 'zh-TW': '新增人員', en: 'Add a person' },
  },
};

/** For a browser that cannot fit a text area to its text. */
const CHARACTERS_PER_LINE = 24;

interface RowListProps {
  kind: PartKind;
  rows: Row[];
  noteOf: (row: Row) => ReactNode;
  onChange: (rows: Row[]) => void;
}

/** Rows are moved by buttons, which a gloved finger and a keyboard can both work. The focus follows each change. */
export function RowList({ kind, rows, noteOf, onChange }: RowListProps): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const isFull = rows.length >= EDIT_LIMITS.rows;

  function insert(index: number): void {
    flushSync(() => onChange(rows.toSpliced(index, 0, blankRow(newClientId()))));
    list.current?.children[index]?.querySelector<HTMLElement>('input, textarea')?.focus();
  }

  function move(row: Row, to: number, { currentTarget }: MouseEvent<HTMLElement>): void {
    if (to < 0 || to >= rows.length) return;
    flushSync(() => onChange(rows.filter((other) => other !== row).toSpliced(to, 0, row)));
    currentTarget.focus();
  }

  function remove(index: number): void {
    flushSync(() => onChange(rows.toSpliced(index, 1)));
    (list.current?.children[index]?.querySelector<HTMLElement>('[role=group]') ?? addButton.current)?.focus();
  }

  return (
    <>
      <ol ref={list} className={styles.rows} data-kind={kind}>
        {rows.map((row, index) => (
          <li key={row.key}>
            <div
              className={styles.row}
              role="group"
              tabIndex={-1}
              aria-label={
                kind === 'passage'
                  ? t(`第 ${index + 1} 段`, `Paragraph ${index + 1}`)
                  : t(`第 ${index + 1} 列`, `Row ${index + 1}`)
              }
            >
              <RowFields kind={kind} row={row} onChange={(changed) => onChange(rows.with(index, changed))} />
              {(kind !== 'passage' || rows.length > 1) && (
                <div className={styles.tools}>
                  {/* Not `disabled`, which would drop the focus of a row that has reached the end. */}
                  <IconButton
                    icon={ArrowUp}
                    label={t('上移', 'Move up')}
                    aria-disabled={index === 0}
                    onClick={(event) => move(row, index - 1, event)}
                  />
                  <IconButton
                    icon={ArrowDown}
                    label={t('下移', 'Move down')}
                    aria-disabled={index === rows.length - 1}
                    onClick={(event) => move(row, index + 1, event)}
                  />
                  {kind === 'timeline' && (
                    <IconButton
                      icon={BetweenHorizontalStart}
                      label={t('在下方插入', 'Insert below')}
                      disabled={isFull}
                      onClick={() => insert(index + 1)}
                    />
                  )}
                  <IconButton icon={Trash2} label={t('移除', 'Remove')} onClick={() => remove(index)} />
                </div>
              )}
            </div>
            {noteOf(row)}
          </li>
        ))}
      </ol>
      <div>
        <Button
          ref={addButton}
          variant="quiet"
          icon={Plus}
          disabled={isFull}
          onClick={() => insert(rows.length)}
        >
          {localise(WORDS[kind].add)}
        </Button>
      </div>
    </>
  );
}

function RowFields({
  kind,
  row,
  onChange,
}: {
  kind: PartKind;
  row: Row;
  onChange: (row: Row) => void;
}): ReactNode {
  const { timeZone } = useSession();
  const { saved } = useEditing();
  const { lead, text } = WORDS[kind];

  /** The date is left out, as in a generated timeline, when everything happened on one day. */
  function timeOf(moment: string): string {
    const day = localDate(moment, timeZone);
    const isOneDay = saved.cited_messages.every(({ created_at }) => localDate(created_at, timeZone) === day);
    return (isOneDay ? localTime : localDateTime)(moment, timeZone);
  }

  function cite({ seq, content, created_at }: CitedMessage): void {
    const time = kind === 'timeline' ? timeOf(created_at) : '';
    const quoted = isBlank(row) && { lead: time, text: content };
    onChange({ ...row, ...quoted, sources: inOrder([...row.sources, seq]) });
  }

  return (
    <>
      {lead && (
        <Input
          aria-label={localise(lead)}
          placeholder={kind === 'timeline' ? 'HH:MM' : localise(lead)}
          maxLength={100}
          value={row.lead}
          onChange={(event) => onChange({ ...row, lead: event.target.value })}
        />
      )}
      <TextArea
        aria-label={localise(text)}
        placeholder={lead && localise(text)}
        rows={Math.ceil((row.text.length + 1) / CHARACTERS_PER_LINE)}
        value={row.text}
        onChange={(event) => onChange({ ...row, text: event.target.value })}
      />
      {kind !== 'participants' && (
        <CitationsButton
          sources={row.sources}
          onAdd={cite}
          onRemove={(seq) => onChange({ ...row, sources: row.sources.filter((other) => other !== seq) })}
        />
      )}
    </>
  );
}
