import type { Element } from '@xmldom/xmldom';
import type { Localised } from '#libs/contracts';
import { ancestorsOf, descendantsOf } from '../package/xml.js';

/** The parts that hold text, by the kind of their relationship to the body. */
export const STORIES = {
  body: { 'zh-TW': '內文', en: 'the body' },
  header: { 'zh-TW': '頁首', en: 'the header' },
  footer: { 'zh-TW': '頁尾', en: 'the footer' },
  footnotes: { 'zh-TW': '註腳', en: 'a footnote' },
  endnotes: { 'zh-TW': '章節附註', en: 'an endnote' },
} satisfies Record<string, Localised>;

export type Story = keyof typeof STORIES;

/** Where a person finds a run in the form. */
export function placeOf(run: Element, root: Element, story: Story): Localised {
  const { 'zh-TW': chinese, en: english } = STORIES[story];
  if (ancestorsOf(run, 'txbxContent').length > 0) {
    return { 'zh-TW': `${chinese}的文字方塊`, en: `a text box of ${english}` };
  }
  const outermost = (name: string): Element | undefined => ancestorsOf(run, name).at(-1);
  const numberOf = (name: string, parent: Element): number =>
    descendantsOf(parent, name)
      .filter((element) => ancestorsOf(element, name, 'tc', 'txbxContent').length === 0)
      .findIndex((element) => element === outermost(name)) + 1;

  const [table, row] = [outermost('tbl'), outermost('tr')];
  if (!table || !row) {
    const paragraph = numberOf('p', root);
    return { 'zh-TW': `${chinese}第 ${paragraph} 段`, en: `paragraph ${paragraph} of ${english}` };
  }
  const [tableNo, rowNo, cellNo] = [numberOf('tbl', root), numberOf('tr', table), numberOf('tc', row)];
  return {
    'zh-TW': `${chinese}第 ${tableNo} 個表格第 ${rowNo} 列第 ${cellNo} 格`,
    en: `table ${tableNo} of ${english} (row ${rowNo}, cell ${cellNo})`,
  };
}
