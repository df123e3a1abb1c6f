import { ArrowDownFromLine, ArrowDownToLine, ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { ImportPreview } from '#libs/contracts';
import { dayIn, localDate, localDateTime } from '#libs/time';
import { t } from '../preferences/language.js';
import { Button, IconButton } from '../ui/button.js';
import { Input, SearchBox } from '../ui/fields.js';
import styles from './import.module.css';
import { PreviewList } from './preview-list.js';
import { endingAt, type Span, startingAt } from './span.js';
import { useMatches } from './use-matches.js';
import { messageCount } from './wording.js';

interface Props {
  preview: ImportPreview;
  span: Span;
  onSpan: (span: Span) => void;
}

/** Tapping, finding and going to a day all move one mark, and either end of the span can be put there. */
export function SpanPicker({ preview, span, onSpan }: Props): ReactNode {
  const { messages, message_count: count, time_zone: timeZone } = preview;
  const [target, setTarget] = useState({ index: 0 });
  const [marked, setMarked] = useState(0);
  const timeAt = (index: number): Date => new Date(messages.at[index] ?? 0);

  function goTo(index: number): void {
    setMarked(index);
    setTarget({ index });
  }

  function goToDay(day: string): void {
    const start = dayIn(day, timeZone).start.getTime();
    const index = messages.at.findIndex((at) => at >= start);
    goTo(index < 0 ? count - 1 : index);
  }

  return (
    <section className={styles.step}>
      <div>
        <h2>{t('哪一段是這次事件？', 'Which part is the incident?')}</h2>
        <p className="caption">
          {t(
            '點選一則訊息，再設為起點或終點。不選則全部匯入。',
            'Tap a message, then make it the start or the end. Otherwise all are imported.',
          )}
        </p>
      </div>
      <div className={styles.tools}>
        <Finder preview={preview} marked={marked} onFound={goTo} />
        <label className={styles.day}>
          {t('跳到日期', 'Go to day')}
          <Input
            type="date"
            defaultValue={localDate(timeAt(0), timeZone)}
            max="9999-12-31"
            onChange={({ target }) => target.value && target.validity.valid && goToDay(target.value)}
          />
        </label>
      </div>
      <PreviewList
        preview={preview}
        span={span}
        marked={marked}
        onMark={setMarked}
        target={target}
        onGoTo={goTo}
      />
      <div className={styles.ends}>
        <Button icon={ArrowDownFromLine} onClick={() => onSpan(startingAt(marked, span, count))}>
          {t('從這則開始', 'Start here')}
        </Button>
        <Button icon={ArrowDownToLine} onClick={() => onSpan(endingAt(marked, span))}>
          {t('到這則為止', 'End here')}
        </Button>
        <Button variant="quiet" title={t('跳到起點', 'Go to the start')} onClick={() => goTo(span.first)}>
          {localDateTime(timeAt(span.first), timeZone)}
        </Button>
        <Button variant="quiet" title={t('跳到終點', 'Go to the end')} onClick={() => goTo(span.last)}>
          {localDateTime(timeAt(span.last), timeZone)}
        </Button>
        <p role="status">
          {t('已選 ', 'Chosen: ')}
          {messageCount(span.last - span.first + 1)}
        </p>
      </div>
    </section>
  );
}

interface FinderProps {
  preview: ImportPreview;
  marked: number;
  onFound: (index: number) => void;
}

function Finder({ preview, marked, onFound }: FinderProps): ReactNode {
  const [typed, setTyped] = useState('');
  const matches = useMatches(preview, typed);
  const previous = matches?.findLast((index) => index < marked) ?? matches?.at(-1);
  const next = matches?.find((index) => index > marked) ?? matches?.[0];

  function show(index: number | undefined): void {
    if (index !== undefined) onFound(index);
  }

  const showNearest = useEffectEvent((found: number[]) =>
    show(found.find((index) => index >= marked) ?? found[0]),
  );
  useEffect(() => {
    if (matches) showNearest(matches);
  }, [matches]);

  return (
    <form
      className={styles.finder}
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        show(next);
      }}
    >
      <SearchBox label={t('尋找文字或發言人', 'Find text or a name')} value={typed} onChange={setTyped} />
      <output className="caption">
        {matches && `${matches.indexOf(marked) + 1 || '–'} / ${matches.length}`}
      </output>
      <IconButton
        icon={ChevronUp}
        label={t('上一個', 'Previous')}
        disabled={previous === undefined}
        onClick={() => show(previous)}
      />
      <IconButton
        type="submit"
        icon={ChevronDown}
        label={t('下一個', 'Next')}
        disabled={next === undefined}
      />
    </form>
  );
}
