import type { CitedMessage, Language } from '#libs/contracts';
import type { Snapshot } from '../../collect/snapshot.js';
import type { ReportDocument } from '../report-document.js';
import { Wording } from '../wording.js';
import { attachmentsSection } from './attachments.js';
import { citedAppendix, messagesCitedIn, omittedPinsSection } from './message-lists.js';
import type { OutlinedReport } from './outlined-report.js';
import { readersNote, warnings } from './readers-note.js';
import { lotAppendix, roomFacts } from './room-facts.js';
import { writtenSections } from './written-sections.js';

export function reportTitle(roomTitle: string, language: Language): string {
  return `${new Wording(language).say('生產線異常處理報告', 'Production Line Incident Report')} - ${roomTitle}`;
}

export function outlineReport(snapshot: Snapshot, report: OutlinedReport): ReportDocument {
  const { room } = snapshot;
  const { language } = report;
  const words = new Wording(language);
  const written = writtenSections(snapshot, report);
  const cited = messagesCitedIn(written, snapshot, words);
  return {
    language,
    title: reportTitle(room.title, language),
    reference: room.incident_no,
    author: snapshot.requested_by,
    opening: [
      ...warnings(snapshot, report, words),
      roomFacts(snapshot, words),
      readersNote(snapshot, report, cited, words),
    ],
    sections: [
      ...written,
      ...omittedPinsSection(report.omittedPins ?? [], snapshot, words),
      attachmentsSection(snapshot, words),
      ...lotAppendix(room.lots, words),
      ...citedAppendix(cited, snapshot, words),
    ],
  };
}

/** The messages of the report's appendix, by `seq` and in full, as they were when it was made. */
export function citedMessages(snapshot: Snapshot, report: OutlinedReport): CitedMessage[] {
  return messagesCitedIn(writtenSections(snapshot, report), snapshot, new Wording(report.language));
}
