import { useMutation } from '@tanstack/react-query';
import { Circle, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  type Report,
  type ReportStage,
  type ReportStatus,
  stageLabel,
  type WritingProgress,
} from '#libs/contracts';
import { localise, t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { useSession } from '../session/session.js';
import { Button } from '../ui/button.js';
import { DialogActions } from '../ui/dialog.js';
import { Notice } from '../ui/notice.js';
import { Spinner } from '../ui/spinner.js';
import { useSettled } from '../ui/use-settled.js';
import { reportFlow } from './report-flow.js';
import styles from './report-progress.module.css';
import { cancelReport } from './reports-api.js';

const LONG_WAIT_MS = 120_000;

const STEPS: { status: ReportStatus; stage: ReportStage }[] = [
  { status: 'collecting_data', stage: 'collect' },
  { status: 'generating_content', stage: 'write' },
  { status: 'assembling_document', stage: 'render' },
];

export function ReportProgress({ report }: { report: Report }): ReactNode {
  // Timed here rather than from `generated_at`: the clocks of a plant's devices do not always agree.
  const takingLong = useSettled(true, LONG_WAIT_MS, false);
  const current = STEPS.findIndex(({ status }) => status === report.status);

  return (
    <>
      <ol className={styles.steps}>
        {STEPS.map(({ stage }, index) => (
          <li key={stage} aria-current={index === current ? 'step' : undefined} data-done={index < current}>
            {index < current ? <CircleCheck /> : index === current ? <Spinner /> : <Circle />}
            <div>
              {localise(stageLabel(stage, report.writer))}
              {stage === 'write' && index === current && report.progress && (
                <WritingStep {...report.progress} />
              )}
            </div>
          </li>
        ))}
      </ol>
      <p className="caption">
        {current < 0 && t('已排入佇列，即將開始。', 'Queued, and about to start. ')}
        {t(
          '關閉此視窗不會中斷生成，完成後會列在「報告」分頁。',
          'Closing this does not stop it; the result appears under Reports.',
        )}
      </p>
      {takingLong && (
        <Notice tone="info">
          {t(
            '這次花的時間比平常久。報告仍在生成中，完成後會自動顯示。',
            'This is taking longer than usual. It is still running, and will appear when it is ready.',
          )}
        </Notice>
      )}
      <DialogActions>
        <CancelButton report={report} />
        <Button onClick={reportFlow.close}>{t('在背景繼續', 'Continue in the background')}</Button>
      </DialogActions>
    </>
  );
}

function WritingStep({ step, done, total }: WritingProgress): ReactNode {
  const wording = {
    digest: t(`正在摘要較早的訊息：${done} / ${total}`, `Digesting older messages: ${done} of ${total}`),
    draft: t('正在撰寫草稿', 'Drafting'),
    correct: t('正在修正與訊息不符的陳述', 'Correcting statements that differ from the chat'),
  }[step];
  return (
    <div className={styles.detail}>
      <p className="caption" role="status">
        {wording}
      </p>
      {step === 'digest' && <progress value={done} max={total} aria-label={wording} />}
    </div>
  );
}

function CancelButton({ report }: { report: Report }): ReactNode {
  const { room } = useRoom();
  const { user } = useSession();
  const cancel = useMutation({ mutationFn: () => cancelReport(report) });
  if (report.generated_by !== user.user_id && !room.abilities.includes('change_status')) return null;
  return (
    <Button busy={cancel.isPending} onClick={() => cancel.mutate()}>
      {t('取消生成', 'Cancel the report')}
    </Button>
  );
}
