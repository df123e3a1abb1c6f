import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { FileText, SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentLanguage, t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { Button, IconButton } from '../ui/button.js';
import styles from './generate-button.module.css';
import { reportFlow, useGenerate } from './report-flow.js';
import { isRunning, reportsQuery, writerHealthQuery } from './reports-api.js';

export function GenerateButton({ compact }: { compact?: boolean }): ReactNode {
  const { room } = useRoom();
  const { generate, busy } = useGenerate();
  const { data: health } = useQuery(writerHealthQuery);
  const running = useInfiniteQuery(reportsQuery(room.room_id)).data?.some(isRunning) ?? false;

  // One click is enough, unless there is something to know or to choose first.
  const askFirst = room.status === 'active' || (health?.status === 'error' && health.writer === 'dify');
  const label = running ? t('報告生成中', 'Generating') : t('生成報告', 'Generate report');
  const props = {
    icon: FileText,
    busy: busy || running,
    onClick: () => (askFirst ? reportFlow.confirm() : generate({ language: currentLanguage() })),
  };
  if (compact) return <IconButton {...props} label={label} />;

  const variant = room.status === 'active' ? 'plain' : 'primary';
  return (
    <div className={styles.pair}>
      <Button {...props} variant={variant}>
        {label}
      </Button>
      <IconButton
        variant={variant}
        icon={SlidersHorizontal}
        label={t('選擇報告格式與語言', "Choose the report's template and language")}
        disabled={props.busy}
        onClick={reportFlow.confirm}
      />
    </div>
  );
}
