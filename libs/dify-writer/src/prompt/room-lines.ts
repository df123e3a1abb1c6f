import {
  INCIDENT_TYPE_LABELS,
  type Language,
  ROLE_LABELS,
  SEVERITY_LABELS,
  STATUS_LABELS,
} from '#libs/contracts';
import { importedSpeakersOf, type Snapshot, wasImported } from '#libs/snapshot';
import { localDateTime, localTime } from '#libs/time';
import { bare, quoted } from './data-text.js';
import { LABELS } from './labels.js';
import { clip } from './token-budget.js';

/** A neighbouring message is only a hint to what a file shows; the transcript has its whole text. */
const CONTEXT_TOKENS = 160;

/** The most needed first, since a tight budget drops the last. */
export function factLines(snapshot: Snapshot, language: Language): string[] {
  const { room, time_zone } = snapshot;
  const labels = LABELS[language];
  const facts: [label: string, value: string | null][] = [
    [labels.title, quoted(room.title)],
    [labels.status, room.status + labels.aside(STATUS_LABELS[room.status][language])],
    ['LOT', room.lots.map(quoted).join(labels.comma)],
    [labels.resolutionNotes, room.resolution_notes && quoted(room.resolution_notes)],
    [labels.description, room.description && quoted(room.description)],
    [labels.equipment, room.equipment && quoted(room.equipment)],
    [labels.location, room.location && quoted(room.location)],
    [labels.incidentType, room.incident_type && INCIDENT_TYPE_LABELS[room.incident_type][language]],
    [labels.severity, room.severity && SEVERITY_LABELS[room.severity][language]],
    [
      wasImported(snapshot) ? labels.importedBy : labels.createdBy,
      room.created_by_name && bare(room.created_by_name),
    ],
    [labels.createdAt, localDateTime(room.created_at, time_zone)],
    [labels.resolvedAt, room.resolved_at && localDateTime(room.resolved_at, time_zone)],
    [labels.incidentNo, room.incident_no && bare(room.incident_no)],
  ];
  return facts.flatMap(([label, value]) => (value ? [label + labels.colon + value] : []));
}

export function memberLines(snapshot: Snapshot, language: Language): string[] {
  const { aside, colon, semicolon, jobTitle, roomRole } = LABELS[language];
  const members = snapshot.members.map(({ display_name, job_title, role }) => {
    const title = job_title ? jobTitle + colon + bare(job_title) + semicolon : '';
    return `- ${bare(display_name)}${aside(title + roomRole + colon + ROLE_LABELS[role][language])}`;
  });
  return [...members, ...importedSpeakersOf(snapshot).map((name) => `- ${bare(name)}`)];
}

export function fileLines({ files, time_zone }: Snapshot, language: Language): string[] {
  const labels = LABELS[language];
  return files.map((file) => {
    const uploader = `${bare(file.uploader_display_name)} (${localTime(file.uploaded_at, time_zone)})`;
    const caption = file.caption ? `, ${labels.caption}: ${quoted(file.caption)}` : '';
    const context = file.context_before
      ? ` (${labels.contextBefore}: ${quoted(clip(file.context_before, CONTEXT_TOKENS, language))})`
      : '';
    return `[${labels.attachment}: ${bare(file.filename)}] - ${labels.uploader}: ${uploader}${caption}${context}`;
  });
}
