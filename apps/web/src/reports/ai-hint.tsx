import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { t } from '../preferences/language.js';
import { Notice } from '../ui/notice.js';
import { writerHealthQuery } from './reports-api.js';

/** Says so when AI is unavailable, and what can be had without it. */
export function AiHint(): ReactNode {
  const { data: health } = useQuery(writerHealthQuery);
  if (health?.status !== 'error') return null;
  return health.writer === 'extractive' ? (
    <Notice tone="info">
      {t(
        '目前未使用 AI，報告會直接摘錄對話重點。',
        'AI is not in use, so the report quotes the key messages.',
      )}
      {'\n'}
      <small>{health.message}</small>
    </Notice>
  ) : (
    <Notice tone="warning">
      {health.message}
      {'\n'}
      {t('您仍可生成不使用 AI 的報告。', 'You can still make a report without AI.')}
    </Notice>
  );
}
