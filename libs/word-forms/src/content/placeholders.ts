import type { Language, Placeholder } from '#libs/contracts';
import { headingsOf, type Template } from '#libs/outline';
import { Wording } from '#libs/report-document';
import { arrange } from './arrange.js';
import { LINES } from './lines.js';
import { piecesOf, WHOLE_BODY } from './pieces.js';
import { sampleDocument } from './sample.js';

/** All that a form for this template can name. They are read off a report, so a new template needs nothing here. */
export function placeholdersOf(template: Template, language: Language): Placeholder[] {
  const words = new Wording(language);
  const sample = sampleDocument(template, language);
  const pieces = piecesOf(sample);
  const line = (name: string, label: string): Placeholder => ({ name, label, kind: 'line', within: null });
  const block = (name: string, label: string): Placeholder => {
    const section = pieces.find(({ names: [own] }) => own === name)?.section?.key ?? name;
    return { name, label, kind: 'block', within: section === name ? null : section };
  };
  const all = [
    ...Object.entries(LINES).map(([name, { label }]) => line(name, words.label(label))),
    ...sample.facts.map(({ key, label }) => line(key, label)),
    block(
      WHOLE_BODY,
      words.say('整份內文（未另外放置的部分）', 'The whole body, less what is placed elsewhere'),
    ),
    block('warnings', words.say('未結案與待確認的警語', 'Warnings: still open, or to confirm')),
    block('facts', words.say('基本資料表', 'Table of facts')),
    block('note', words.say('撰寫與核對方式的說明', 'How it was written and checked')),
    block('signatures', words.say('簽核欄', 'Signature boxes')),
    ...headingsOf(template).map(({ key, heading }) => block(key, words.label(heading))),
    block('actions', words.say('全部行動項目', 'All action items')),
    block('photos', words.say('照片', 'Photos')),
  ];
  return all.filter(({ name }, index) => all.findIndex((other) => other.name === name) === index);
}

/** The parts of the template to which a form's placeholders give no place. */
export function omissionsOf(template: Template, language: Language, placed: string[]): Placeholder[] {
  const sample = sampleDocument(template, language);
  // A form that names facts one by one has chosen among them.
  const choosesFacts = sample.facts.some(({ key }) => placed.includes(key));
  const names = arrange(sample, new Set(placed))
    .leftOut.filter(({ section, items }) => section && !(choosesFacts && items[0]?.kind === 'facts'))
    .map(({ names: [own] }) => own);
  return placeholdersOf(template, language).filter(({ name }) => names.includes(name));
}
