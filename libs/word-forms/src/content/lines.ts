import type { Localised } from '#libs/contracts';
import { type ReportDocument, Wording } from '#libs/report-document';

interface Line {
  label: Localised;
  valueIn: (document: ReportDocument) => string | undefined;
}

function line(chinese: string, english: string, valueIn: Line['valueIn']): Line {
  return { label: { 'zh-TW': chinese, en: english }, valueIn };
}

export const SIGNATURE_LINES = {
  prepared_by: line('製表人', 'Prepared by', ({ signOff }) => signOff?.prepared.name),
  prepared_at: line('製表時間', 'Time prepared', ({ signOff }) => signOff?.prepared.time),
  approved_by: line('核准人', 'Approved by', ({ signOff }) => signOff?.approved.name),
  approved_at: line('核准時間', 'Time approved', ({ signOff }) => signOff?.approved.time),
};

/** Beside these, each of the room's facts is a line under its own key. */
export const LINES: Record<string, Line> = {
  title: line('事件標題', 'Incident title', ({ subject }) => subject),
  report_title: line('報告標題', 'Report title', ({ title }) => title),
  revision: line('版次', 'Revision', ({ signOff }) => signOff?.edition ?? undefined),
  ...SIGNATURE_LINES,
};

/** Empty for what nobody has filled in or signed. */
export function lineValue(name: string, document: ReportDocument): string {
  // Among the facts, a long list of LOTs is only counted.
  const value =
    name === 'lots'
      ? document.lots
      : (LINES[name]?.valueIn(document) ?? document.facts.find(({ key }) => key === name)?.value ?? '');
  return Array.isArray(value) ? new Wording(document.language).list(value) : value;
}
