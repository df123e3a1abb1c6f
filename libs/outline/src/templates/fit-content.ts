import type { ReportContent } from '#libs/contracts';
import { type CitedText, fieldsOf, passagesOf, type Template } from './template.js';

type Draft = Partial<ReportContent> & Pick<ReportContent, 'summary' | 'current_status'>;

/**
 * Exactly what the template shows, with all else empty. Text that no reader sees must not be there to raise a
 * doubt, or to count as having told of a pin.
 */
export function fitContent(draft: Draft, template: Template): ReportContent {
  const blank = (): CitedText => ({ content: '', sources: [] });
  const passages = passagesOf(template).map(({ key }) => [key, draft.passages?.[key] ?? blank()] as const);
  return {
    summary: blank(),
    timeline: { events: [] },
    participants: { members: [] },
    resolution_process: blank(),
    current_status: { status: draft.current_status.status, description: '' },
    final_resolution: { has_resolution: false, ...blank() },
    ...Object.fromEntries(
      fieldsOf(template).flatMap((field) => (draft[field] ? [[field, draft[field]]] : [])),
    ),
    ...(passages.length > 0 && { passages: Object.fromEntries(passages) }),
  };
}
