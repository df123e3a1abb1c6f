import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { DEFAULT_TEMPLATE, REPORT_LANGUAGE_LABELS } from '#libs/contracts';
import { currentLanguage, t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { Button } from '../ui/button.js';
import { Dialog, DialogActions } from '../ui/dialog.js';
import { SelectField } from '../ui/fields.js';
import { Notice } from '../ui/notice.js';
import { Loaded } from '../ui/states.js';
import { AiHint } from './ai-hint.js';
import { type Layout, LayoutFields } from './layout-fields.js';
import { reportFlow, useGenerate, useReportFlow } from './report-flow.js';
import { Cancelled, Completed, Failed } from './report-outcome.js';
import { ReportProgress } from './report-progress.js';
import { isCancelled, isRunning, reportQuery, writerHealthQuery } from './reports-api.js';

export function ReportDialog(): ReactNode {
  const flow = useReportFlow();
  useEffect(() => reportFlow.close, []);
  if (flow.step === 'closed') return null;

  return (
    <Dialog title={t('生成報告', 'Generate a report')} onClose={reportFlow.close}>
      {flow.step === 'confirm' ? (
        <Confirmation />
      ) : (
        <Following key={flow.reportId} reportId={flow.reportId} />
      )}
    </Dialog>
  );
}

function Confirmation(): ReactNode {
  const { room } = useRoom();
  const { generate, busy } = useGenerate();
  const { data: health } = useQuery(writerHealthQuery);
  const [language, setLanguage] = useState(currentLanguage);
  const [layout, setLayout] = useState<Layout>({ template: DEFAULT_TEMPLATE, use_form: true });
  const request = { ...layout, language };
  return (
    <>
      {room.status === 'active' && (
        <Notice tone="warning">
          {t(
            '此事件尚未結案。報告只涵蓋目前為止的內容，並會註明尚未結案。',
            'This incident is still active. The report covers it so far, and says that it is not closed.',
          )}
        </Notice>
      )}
      <AiHint />
      <LayoutFields layout={layout} onChange={setLayout} />
      <SelectField
        label={t('報告語言', "The report's language")}
        hint={t(
          '不使用 AI 時，摘錄的訊息維持原文。',
          'Without AI, quoted messages stay in their own language.',
        )}
        options={REPORT_LANGUAGE_LABELS}
        value={language}
        onChoose={setLanguage}
      />
      <DialogActions>
        <Button onClick={reportFlow.close}>{t('取消', 'Cancel')}</Button>
        {health?.writer === 'dify' && (
          <Button disabled={busy} onClick={() => generate({ ...request, writer: 'extractive' })}>
            {t('不使用 AI', 'Without AI')}
          </Button>
        )}
        <Button variant="primary" busy={busy} onClick={() => generate(request)}>
          {t('開始生成', 'Generate')}
        </Button>
      </DialogActions>
    </>
  );
}

function Following({ reportId }: { reportId: string }): ReactNode {
  const query = useQuery(reportQuery(useRoom().room.room_id, reportId));
  return (
    <Loaded query={query}>
      {(report) => {
        if (isRunning(report)) return <ReportProgress report={report} />;
        if (report.status === 'completed') return <Completed report={report} />;
        return isCancelled(report) ? <Cancelled /> : <Failed report={report} />;
      }}
    </Loaded>
  );
}
