import { useMutation } from '@tanstack/react-query';
import { create } from 'zustand';
import { useRoom } from '../room/room-context.js';
import { generateReport, type ReportRequest } from './reports-api.js';

type ReportFlow = { step: 'closed' } | { step: 'confirm' } | { step: 'follow'; reportId: string };

/** What the open room's report dialog shows. */
export const useReportFlow = create<ReportFlow>(() => ({ step: 'closed' }));

export const reportFlow = {
  confirm: (): void => useReportFlow.setState({ step: 'confirm' }, true),
  follow: (reportId: string): void => useReportFlow.setState({ step: 'follow', reportId }, true),
  close: (): void => useReportFlow.setState({ step: 'closed' }, true),
};

/** Whether the dialog is showing this report, and so will show how it ends. */
export function isFollowed(reportId: string): boolean {
  const flow = useReportFlow.getState();
  return flow.step === 'follow' && flow.reportId === reportId;
}

/** Asks for a report and follows its progress. */
export function useGenerate(): { generate: (request: ReportRequest) => void; busy: boolean } {
  const { room } = useRoom();
  const { mutate, isPending } = useMutation({
    mutationFn: (request: ReportRequest) => generateReport(room.room_id, request),
  });
  return {
    generate: (request) => mutate(request, { onSuccess: ({ report_id }) => reportFlow.follow(report_id) }),
    busy: isPending,
  };
}
