import type { Actor } from '#libs/access';
import { type Language, type Report, REPORT_FAILURES, type ReportSummary, stageLabel } from '#libs/contracts';
import type { ReportEntity } from '#libs/database';

export function presentSummary(report: ReportEntity): ReportSummary {
  return {
    report_id: report.reportId,
    room_id: report.roomId,
    report_title: report.reportTitle,
    status: report.status,
    writer: report.writer,
    language: report.language,
    generated_by: report.generatedBy,
    generated_by_name: report.requester.displayName,
    generated_at: report.generatedAt.toISOString(),
  };
}

export function presentReport(report: ReportEntity, actor: Actor, language: Language): Report {
  const { stage, errorCode } = report;
  return {
    ...presentSummary(report),
    stage,
    stage_message: stage && !errorCode ? stageLabel(stage, report.writer)[language] : null,
    progress: report.progress,
    error_code: errorCode,
    error_message: errorCode && REPORT_FAILURES[errorCode][language],
    prompt_tokens: report.promptTokens,
    completion_tokens: report.completionTokens,
    content: report.reportJson,
    checks: report.checks,
    omitted_pins: report.omittedPins,
    coverage: report.coverage,
    ...(actor.isAdmin && {
      technical_error: report.technicalError,
      raw_answer: report.rawAnswer,
      dify_message_id: report.difyMessageId,
      dify_conversation_id: report.difyConversationId,
    }),
  };
}
