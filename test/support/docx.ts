import JSZip from 'jszip';

export interface Docx {
  /** The body, a paragraph to a line. */
  text: string;
  /** The text of every header and footer. */
  margins: string;
  /** In reading order, those in table cells included. A line break reads as `\n` and a tab as `\t`. */
  paragraphs: { style: string | undefined; text: string }[];
  /** Those that lead within the document. */
  links: { text: string; anchor: string }[];
  /** The text of each, by its name. */
  bookmarks: Map<string, string>;
  images: { widthCm: number; heightCm: number }[];
  /** The XML of a part, such as `word/styles.xml`. */
  part(name: string): string;
}

const EMU_PER_CM = 360_000;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export async function readDocx(bytes: Buffer): Promise<Docx> {
  const files = (await JSZip.loadAsync(bytes)).file(/\.(xml|rels)$/);
  const parts = new Map(
    await Promise.all(files.map(async (file) => [file.name, await file.async('string')] as const)),
  );
  const part = (name: string) => {
    const xml = parts.get(name);
    if (xml === undefined) throw new Error(`No ${name} among ${[...parts.keys()].join(', ')}`);
    return xml;
  };

  const body = part('word/document.xml');
  const paragraphs = [...body.matchAll(/<w:p[ >].*?<\/w:p>/gs)].map(([xml]) => ({
    style: /<w:pStyle w:val="([^"]*)"/.exec(xml)?.[1],
    text: textOf(xml),
  }));
  const images = [...body.matchAll(/<wp:extent cx="(\d+)" cy="(\d+)"/g)].map(([, width, height]) => ({
    widthCm: Number(width) / EMU_PER_CM,
    heightCm: Number(height) / EMU_PER_CM,
  }));
  const links = [...body.matchAll(/<w:hyperlink [^>]*w:anchor="([^"]*)".*?<\/w:hyperlink>/gs)].map(
    ([xml, anchor = '']) => ({ text: textOf(xml), anchor }),
  );
  const bookmarks = new Map(
    [...body.matchAll(/<w:bookmarkStart [^>]*w:name="([^"]*)".*?<w:bookmarkEnd/gs)].map(
      ([xml, name = '']) => [name, textOf(xml)],
    ),
  );
  const margins = [...parts]
    .flatMap(([name, xml]) => (/^word\/(header|footer)/.test(name) ? textOf(xml) : []))
    .join('\n');
  return {
    text: paragraphs.map(({ text }) => text).join('\n'),
    margins,
    paragraphs,
    links,
    bookmarks,
    images,
    part,
  };
}

function textOf(paragraphXml: string): string {
  return [...paragraphXml.matchAll(/<w:t(?: [^>]*)?>([^<]*)<\/w:t>|<w:(br|tab)\/>/g)]
    .map(([, text, mark]) => (text === undefined ? (mark === 'br' ? '\n' : '\t') : shownText(text)))
    .join('');
}

/** Word shows a newline inside a run as a space, so a test must not take it for a line break. */
function shownText(xml: string): string {
  return xml.replace(/[\r\n]/g, ' ').replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);
}
