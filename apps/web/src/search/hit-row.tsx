import { Fragment, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { SearchHit, Snippet } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { paths } from '../paths.js';
import { localise } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { Badge } from '../ui/badge.js';
import { KIND_LABELS } from './kind-labels.js';
import styles from './search.module.css';

export function HitRow({ hit }: { hit: SearchHit }): ReactNode {
  const { timeZone } = useSession();
  return (
    <li className={styles.hit}>
      <Link href={pathOf(hit)}>
        <span className={styles.heading}>
          <Badge tone={hit.seq === null ? 'info' : 'neutral'}>{localise(KIND_LABELS[hit.kind])}</Badge>
          <strong className="truncate">{hit.room_title}</strong>
        </span>
        <Marked {...hit} />
        <span className={styles.details}>
          {hit.sender_name && <span>{hit.sender_name}</span>}
          <time dateTime={hit.created_at}>{localDateTime(hit.created_at, timeZone)}</time>
          <span>{hit.incident_no}</span>
        </span>
      </Link>
    </li>
  );
}

function pathOf({ room_id, seq, report_id }: SearchHit): string {
  if (report_id) return paths.report(room_id, report_id);
  return seq === null ? paths.room(room_id) : paths.message(room_id, seq);
}

function Marked({ snippet, matches, snippet_offset, text_length }: Snippet): ReactNode {
  const between = (start = 0, end?: number): string => snippet.slice(start, end).replace(/\n+/g, ' · ');
  return (
    <span>
      {snippet_offset > 0 && '…'}
      {matches.map(({ start, end }, index) => (
        <Fragment key={start}>
          {between(matches[index - 1]?.end, start)}
          <mark>{snippet.slice(start, end)}</mark>
        </Fragment>
      ))}
      {between(matches.at(-1)?.end)}
      {snippet_offset + snippet.length < text_length && '…'}
    </span>
  );
}
