import { checkReport } from '#libs/checks';
import { DEFAULT_TEMPLATE, type WriterName } from '#libs/contracts';
import { outlineReport } from '#libs/outline';
import { renderMarkdown } from '#libs/report-document';
import type { Writers } from '#libs/report-work';
import { checkAndCorrect, type ModelTrace, ReportFailure, unsavedWriteOptions } from '#libs/writing';
import type { Incident } from './incident/incident.js';
import { type Score, scoreFailure, scoreReport } from './score/score.js';

export interface Grade extends Score {
  name: string;
  /** Null when no model was asked, or it did not say. */
  tokens: number | null;
  failure?: string;
  markdown?: string;
}

/** Writes one incident's report as the product's write stage does, and scores it. A failure is a grade too. */
export async function grade(incident: Incident, writers: Writers, writerName: WriterName): Promise<Grade> {
  const { name, snapshot, language } = incident;
  const writer = writers.get(writerName);
  const options = unsavedWriteOptions({ language, template: DEFAULT_TEMPLATE });
  try {
    const draft = await writer.write(snapshot, options);
    const { checks } = checkReport(snapshot, draft.content);
    const final = await checkAndCorrect(writer, snapshot, draft.content, options);
    const report = { ...final, writer: writerName, language, coverage: draft.coverage };
    return {
      name,
      ...scoreReport(incident, { content: draft.content, checks }, final),
      tokens: tokensOf(draft.trace, final.trace),
      markdown: renderMarkdown(outlineReport(snapshot, { ...report, template: DEFAULT_TEMPLATE })),
    };
  } catch (error) {
    const known = error instanceof ReportFailure ? error : undefined;
    const failure = known ? `${known.code}: ${known.message}` : String(error);
    return { name, ...scoreFailure(incident), tokens: tokensOf(known?.trace), failure };
  }
}

function tokensOf(...traces: (ModelTrace | undefined)[]): number | null {
  return sumOfKnown(traces.flatMap((trace) => (trace ? [trace.promptTokens, trace.completionTokens] : [])));
}

export function sumOfKnown(counts: (number | null)[]): number | null {
  const known = counts.filter((count) => count !== null);
  return known.length === 0 ? null : known.reduce((sum, count) => sum + count);
}
