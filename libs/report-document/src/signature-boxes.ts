import type { SignOff } from './report-document.js';
import type { Wording } from './wording.js';

/** The boxes that stand side by side on the first page. */
export function signatureBoxes(
  { edition, prepared, approved }: SignOff,
  words: Wording,
): { label: string; text: string }[] {
  return [
    ...(edition ? [{ label: words.say('文件版次', 'Edition'), text: edition }] : []),
    ...[prepared, approved].map(({ label, name, time }) => ({ label, text: `${name}\n${time}` })),
  ];
}
