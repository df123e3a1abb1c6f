import type { ReportContent } from '#libs/contracts';

/** What a correction may change, under the names that the report's own format gives it. */
const WORDING_FIELDS = ['time', 'name', 'role', 'description', 'content'] as const;

export type Statement = Partial<Record<(typeof WORDING_FIELDS)[number], string>> & { sources?: number[] };

/** The part of `content` itself that a check's `path` names. */
export function statementAt(content: ReportContent, path: string): Statement | undefined {
  const { summary, timeline, participants, resolution_process, current_status, final_resolution } = content;
  return new Map<string, Statement>([
    ...Object.entries({ summary, resolution_process, current_status, final_resolution }),
    ...timeline.events.map((event, index) => [`timeline.events.${index}`, event] as const),
    ...participants.members.map((member, index) => [`participants.members.${index}`, member] as const),
    ...Object.entries(content.passages ?? {}).map(([key, passage]) => [`passages.${key}`, passage] as const),
  ]).get(path);
}

export function wordingOf(statement: Statement): [field: (typeof WORDING_FIELDS)[number], text: string][] {
  return WORDING_FIELDS.flatMap((field) =>
    statement[field] === undefined ? [] : [[field, statement[field]]],
  );
}
