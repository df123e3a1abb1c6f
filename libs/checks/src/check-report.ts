import type { ReportContent, StatementCheck } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';
import { checkParticipant } from './participant.js';
import { tellsOfResolution } from './resolution.js';
import { Room } from './room/room.js';
import { checkStatement, type Finding, finding } from './statement/check-statement.js';

export interface CheckedReport {
  /** The same text, with `sources` repaired or found. */
  content: ReportContent;
  checks: StatementCheck[];
  /** The `seq` of each pinned message that no statement cites. */
  omittedPins: number[];
}

export interface CheckOptions {
  /** For text that a person edited: a citation may be added to theirs, but none is removed or replaced. */
  keepCitations?: boolean;
}

/** Compares the values in each statement with the messages that it cites. It does not judge meaning. */
export function checkReport(
  snapshot: Snapshot,
  content: ReportContent,
  { keepCitations = false }: CheckOptions = {},
): CheckedReport {
  const room = Room.of(snapshot);
  const { summary, timeline, participants, resolution_process, current_status, final_resolution } = content;
  const checks: StatementCheck[] = [];
  const record = (path: string, found: Finding): number[] => {
    checks.push({ path, ...found });
    return [...found.sources];
  };
  const section = ({ content: text, sources }: ReportContent['summary']): Finding =>
    checkStatement(room, { text, sources, keepCitations });

  const summarySources = record('summary', section(summary));
  const events = checkEvents(room, timeline.events, keepCitations).map((found, index) =>
    record(`timeline.events.${index}`, found),
  );
  for (const [index, member] of participants.members.entries())
    record(`participants.members.${index}`, checkParticipant(room, member));
  const processSources = record('resolution_process', section(resolution_process));

  const isActive = snapshot.room.status === 'active';
  const status = checkStatement(room, { text: current_status.description, sources: [] });
  record('current_status', isActive && current_status.status !== 'active' ? unsupported(status) : status);

  let resolutionSources = final_resolution.sources;
  if (final_resolution.has_resolution) {
    const found = section(final_resolution);
    resolutionSources = record(
      'final_resolution',
      isActive && !tellsOfResolution(snapshot, found.sources) ? unsupported(found) : found,
    );
  }

  // An empty passage claims nothing, so it has no check.
  const passages = Object.entries(content.passages ?? {}).map(([key, passage]) => {
    const sources = passage.content.trim() ? record(`passages.${key}`, section(passage)) : [];
    return [key, { ...passage, sources }] as const;
  });

  const cited = new Set(
    checks.flatMap(({ path, sources }) => (path.startsWith('participants') ? [] : sources)),
  );
  return {
    content: {
      ...content,
      summary: { ...summary, sources: summarySources },
      timeline: {
        events: timeline.events.map((event, index) => ({ ...event, sources: events[index] ?? [] })),
      },
      resolution_process: { ...resolution_process, sources: processSources },
      final_resolution: { ...final_resolution, sources: resolutionSources },
      ...(content.passages && { passages: Object.fromEntries(passages) }),
    },
    checks,
    omittedPins: snapshot.messages
      .filter(({ pinned, seq }) => pinned && !cited.has(seq))
      .map(({ seq }) => seq),
  };
}

/** An event may give a figure as it was first reported, if another event gives its correction. */
function checkEvents(
  room: Room,
  events: ReportContent['timeline']['events'],
  keepCitations: boolean,
): Finding[] {
  const checkAll = (timeline: ReadonlySet<number>): Finding[] =>
    events.map(({ time, description, sources }) =>
      checkStatement(room, { text: description, sources, time, timeline, keepCitations }),
    );
  const findings = checkAll(new Set());
  const isInDoubt = room.corrections.size > 0 && findings.some(({ missing }) => missing.length > 0);
  return isInDoubt
    ? checkAll(new Set(findings.flatMap(({ verdict, sources }) => (verdict === 'matched' ? sources : []))))
    : findings;
}

function unsupported({ sources, missing }: Finding): Finding {
  return finding('unsupported_resolution', sources, missing);
}
