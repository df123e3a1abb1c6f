import type { Actor } from '#libs/access';
import {
  type CitedMessage,
  type Language,
  type Report,
  REPORT_FAILURES,
  type ReportSummary,
  stageLabel,
} from '#libs/contracts';
import type { ReportEntity } from '#libs/database';
import { countUnconfirmed } from './versions/confirmations.js';
import { writtenPart } from './written-part.js';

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
    error_code: report.errorCode,
    unconfirmed: countUnconfirmed(report),
    template: report.template,
    form_version: report.formVersion,
    version: report.version,
    approval_state: report.approvalState,
    approved_version: report.approvedVersion,
    sha256: report.approvedSha256,
  };
}

export function presentReport(
  report: ReportEntity,
  cited: CitedMessage[] | null,
  actor: Actor,
  language: Language,
): Report {
  const { stage, errorCode } = report;
  return {
    ...presentSummary(report),
    stage,
    stage_message: stage && !errorCode ? stageLabel(stage, report.writer)[language] : null,
    progress: report.progress,
    error_message: errorCode && REPORT_FAILURES[errorCode][language],
    prompt_tokens: report.promptTokens,
    completion_tokens: report.completionTokens,
    content: writtenPart(report)?.content ?? null,
    checks: report.checks,
    omitted_pins: report.omittedPins,
    coverage: report.coverage,
    cited_messages: cited,
    ...(actor.isAdmin && {
      technical_error: report.technicalError,
      raw_answer: report.rawAnswer,
      dify_message_id: report.difyMessageId,
      dify_conversation_id: report.difyConversationId,
    }),
  };
}
