import { type ReportContent, STATUS_LABELS } from '#libs/contracts';
import type { Account, Closure } from './account.js';
import { labelled, type Line, paragraphs, quotation } from './lines.js';
import { PHASE_LABELS, phaseOf } from './phases.js';

export function currentStatusOf(account: Account): ReportContent['current_status'] {
  const { snapshot, closure } = account;
  const lines = closure ? [closedLine(closure, account)] : openLines(account);
  return { status: snapshot.room.status, description: paragraphs(lines).content };
}

/** Only a closed room has one, and only when its notes or its chat say what it was. */
export function finalResolutionOf({ closure, story, quoted }: Account): ReportContent['final_resolution'] {
  if (!closure) return { has_resolution: false, content: '', sources: [] };

  const notes = (closure.notes ?? '')
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line): Line => ({ text: line.trim(), sources: closure.noteSources }));
  const fromChat = quoted.flatMap((statement) => {
    const phase = phaseOf(statement, story);
    const standsInForNotes = notes.length === 0 && (statement === story.fix || statement === story.recovery);
    return phase && (standsInForNotes || phase === 'disposition' || phase === 'followUp')
      ? [labelled(PHASE_LABELS[phase], quotation(statement, story))]
      : [];
  });

  const lines = [
    ...notes.map((line, index) => (index === 0 ? labelled('結案說明', line) : line)),
    ...fromChat,
  ];
  return { has_resolution: lines.length > 0, ...paragraphs(lines) };
}

function closedLine({ message, at, notes }: Closure, { snapshot, timeOf }: Account): Line {
  const parts = [
    `事件${STATUS_LABELS[snapshot.room.status]['zh-TW']}`,
    ...(at ? [`${message ? `由 ${message.sender_name} ` : ''}於 ${timeOf(at)} 結案`] : []),
    ...(notes === null ? ['未附結案說明'] : []),
  ];
  return { text: `${parts.join('，')}。`, sources: message ? [message.seq] : [] };
}

function openLines({ snapshot, story, timeOf }: Account): Line[] {
  const reopening = snapshot.messages.findLast(({ event }) => event?.kind === 'status_changed');
  const state: Line = reopening
    ? {
        text: `事件曾經結案，於 ${timeOf(reopening.created_at)} 重新開啟，目前仍在處理中。`,
        sources: [reopening.seq],
      }
    : { text: '事件仍在處理中，尚未結案。', sources: [] };

  const news = [...new Set([story.resumption, story.latest])]
    .filter((statement) => statement !== undefined)
    .filter(({ message }) => message.seq > (reopening?.seq ?? 0))
    .sort((a, b) => a.message.seq - b.message.seq)
    .map((statement, index, all): Line => {
      const { text, sources } = quotation(statement, story);
      const label = index === all.length - 1 ? '最新進展' : PHASE_LABELS.check;
      return labelled(label, { text: `${timeOf(statement.message.created_at)} ${text}`, sources });
    });
  return [state, ...news];
}
