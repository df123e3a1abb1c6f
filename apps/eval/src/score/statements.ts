import type { ReportContent } from '#libs/contracts';
import { sentencesOf } from './matching.js';

export interface CitingStatement {
  /** As in the report's `checks`. */
  path: string;
  text: string;
  sources: number[];
}

/** The statements that have `sources`. An empty section, such as an open incident's resolution, is not one. */
export function citingStatements(content: ReportContent): CitingStatement[] {
  const sections = (['summary', 'resolution_process', 'final_resolution'] as const).map((path) => ({
    path,
    text: content[path].content,
    sources: content[path].sources,
  }));
  const events = content.timeline.events.map(({ description, sources }, index) => ({
    path: `timeline.events.${index}`,
    text: description,
    sources,
  }));
  return [...sections, ...events].filter(({ text }) => text.trim() !== '');
}

/** What the writer wrote. The room's facts and the appendix of cited messages are the product's, and earn nothing. */
export function writtenSentences(content: ReportContent): string[] {
  const texts = citingStatements(content).map(({ text }) => text);
  return [...texts, content.current_status.description].flatMap(sentencesOf);
}
