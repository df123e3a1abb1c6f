import type { CitedMessage, Language } from '#libs/contracts';
import type { Block, ReportDocument, Section } from '#libs/report-document';
import type { Snapshot } from '#libs/snapshot';
import { attachments, photos } from './attachments.js';
import { type Material, materialOf } from './material.js';
import { citedAppendix, messagesCitedIn, omittedPins } from './message-lists.js';
import type { OutlinedReport } from './outlined-report.js';
import { readersNote, warnings } from './readers-note.js';
import { isOfProblem, lotAppendix, problemFacts, roomFacts } from './room-facts.js';
import { signOffOf } from './sign-off.js';
import { templateNamed } from './templates/catalogue.js';
import {
  type Chapter,
  type Heading,
  type Part,
  partsOf,
  pathOf,
  type Template,
} from './templates/template.js';

export function reportTitle(roomTitle: string, language: Language, template: string): string {
  return `${templateNamed(template).title[language]} - ${roomTitle}`;
}

export function outlineReport(snapshot: Snapshot, report: OutlinedReport): ReportDocument {
  const { room } = snapshot;
  const { language } = report;
  const template = templateNamed(report.template);
  const material = materialOf(snapshot, report);
  const cited = citedIn(template, material);
  const sections = planOf(template, cited).flatMap((section) => sectionOf(section, material));
  const facts = roomFacts(material);
  return {
    language,
    title: reportTitle(room.title, language, template.name),
    subject: room.title,
    reference: room.incident_no,
    author: snapshot.requested_by,
    facts,
    lots: room.lots,
    signOff: signOffOf(material),
    opening: [
      ...warnings(material),
      {
        kind: 'facts',
        facts: shows(template, problemFacts) ? facts.filter((fact) => !isOfProblem(fact)) : facts,
      },
      readersNote(material, cited, sections),
    ],
    sections,
  };
}

/** The messages of the report's appendix, by `seq` and in full, as they were when it was made. */
export function citedMessages(snapshot: Snapshot, report: OutlinedReport): CitedMessage[] {
  return citedIn(templateNamed(report.template), materialOf(snapshot, report));
}

/** Every section that a report of this template can have, and after each, its keyed subheadings. */
export function headingsOf(template: Template): Heading[] {
  return planOf(template, [])
    .flatMap((section) => [section, ...('parts' in section ? section.parts : [])])
    .map(({ key, heading }) => ({ key, heading }));
}

function planOf(template: Template, cited: CitedMessage[]): (Part | Chapter)[] {
  return [
    ...template.sections,
    omittedPins,
    attachments({ withPhotos: !shows(template, photos) }),
    lotAppendix,
    citedAppendix(cited),
  ];
}

function shows(template: Template, { key }: Part): boolean {
  return partsOf(template).some((part) => part.key === key);
}

function citedIn(template: Template, material: Material): CitedMessage[] {
  const written = partsOf(template)
    .filter(pathOf)
    .flatMap((part) => part.blocks(material));
  return messagesCitedIn(written, material);
}

function sectionOf(section: Part | Chapter, material: Material): Section[] {
  const { words } = material;
  const underSubheading = (part: Part): Block[] => {
    const blocks = part.blocks(material);
    return blocks.length > 0
      ? [{ kind: 'subheading', key: part.key, text: words.label(part.heading) }, ...blocks]
      : [];
  };
  const blocks = 'parts' in section ? section.parts.flatMap(underSubheading) : section.blocks(material);
  return blocks.length > 0 ? [{ key: section.key, heading: words.label(section.heading), blocks }] : [];
}
