import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { TEMPLATES, templateNamed } from '#libs/outline';
import type { Block, ReportDocument } from '#libs/report-document';
import { renderWord } from '#libs/word';
import { readDocx } from '#test/support/docx.js';
import { COMPANY_FORM, formOf, lines, paragraph, run, table, textIn } from '#test/support/forms/index.js';
import { omissionsOf, placeholdersOf } from './content/placeholders.js';
import { sampleDocument, samplePhoto } from './content/sample.js';
import { checkForm, renderOnForm } from './render-on-form.js';
import { starterForm } from './starter-form.js';

const PHOTO = await samplePhoto();
const OPTIONS = { font: '標楷體', loadImage: async () => PHOTO };
const REPORT = sampleDocument(templateNamed('standard'), 'zh-TW');
const APPROVED: ReportDocument = {
  ...REPORT,
  signOff: {
    ...REPORT.signOff!,
    draftMark: null,
    approved: { label: '核准', name: '林經理', time: '2025-01-07 08:30' },
  },
};
const EVERY_KIND = TEMPLATES.flatMap((template) =>
  (['zh-TW', 'en'] as const).map((language) => [template.name, language] as const),
);

const fill = async (form: Buffer, report = REPORT) => readDocx(await renderOnForm(report, form, OPTIONS));

function withSummary(...blocks: Block[]): ReportDocument {
  const sections = REPORT.sections.map((section) =>
    section.key === 'summary' ? { ...section, blocks } : section,
  );
  return { ...REPORT, sections };
}

describe('a placeholder', () => {
  const BETWEEN_RUNS = [
    '',
    '<w:proofErr w:type="spellStart"/>',
    '<w:r><w:lastRenderedPageBreak/></w:r>',
    '<w:bookmarkStart w:id="1" w:name="_GoBack"/><w:bookmarkEnd w:id="1"/>',
    '<w:del w:id="2" w:author="a"><w:r><w:delText>x</w:delText></w:r></w:del>',
  ];
  const AROUND_A_RUN = [
    (text: string) => run(text),
    (text: string) => run(text, '<w:b/>'),
    (text: string) => `<w:ins w:id="3" w:author="a">${run(text)}</w:ins>`,
    (text: string) => `<w:smartTag w:element="a">${run(text)}</w:smartTag>`,
    (text: string) => `<w:sdt><w:sdtPr/><w:sdtContent>${run(text)}</w:sdtContent></w:sdt>`,
    (text: string) => `<w:r><w:t>${text.slice(0, 1)}</w:t><w:t>${text.slice(1)}</w:t></w:r>`,
  ];
  const split = (text: string) =>
    fc
      .tuple(
        fc.subarray(Array.from({ length: text.length - 1 }, (_, index) => index + 1)),
        fc.infiniteStream(fc.tuple(fc.constantFrom(...AROUND_A_RUN), fc.constantFrom(...BETWEEN_RUNS))),
      )
      .map(([cuts, choices]) =>
        paragraph(
          ...[0, ...cuts].map((start, index) => {
            const [around, between] = choices.next().value;
            return around(text.slice(start, cuts[index])) + between;
          }),
        ),
      );

  it('is filled however it is split into runs, in the body, a cell, the header and the footer', async () => {
    const TEXTS = [
      '編號{{incident_no}}／{{equipment}}{{location}}。',
      '摘要：{{summary}}（完）{{timeline}}以上',
      '{{title}}',
      '第{{lots}}批',
    ];
    const textsOf = async ([body, cell, header, footer]: string[]) => {
      const { part } = await fill(formOf(`${body}${table(8000, cell!)}<w:p/>`, { header, footer }));
      return ['document', 'header', 'footer'].map((name) => textIn(part(`word/${name}.xml`)));
    };
    const whole = await textsOf(TEXTS.map((text) => lines(text)));

    expect(whole).toEqual([
      expect.stringMatching(
        /^編號INC-20250106-001／OV-01一廠 2F。\n摘要：烤箱溫度偏高[^]*（完）\n[^]*10:30[^]*\n以上/,
      ),
      expect.stringMatching(/烤箱溫度異常（虛構範例）$/),
      '第X0001-01、X0001-02批',
    ]);
    await fc.assert(
      fc.asyncProperty(fc.tuple(...TEXTS.map(split)), async (paragraphs) => {
        expect(await textsOf(paragraphs)).toEqual(whole);
      }),
      { numRuns: 30 },
    );
  });

  it.each([
    '｛｛incident_no｝｝',
    '{{ Incident No }}',
    '{{ＩＮＣＩＤＥＮＴ＿ＮＯ}}',
    '{\u200b{incident-no}}',
  ])('may be typed as %s', async (typed) => {
    expect((await fill(formOf(lines(typed)))).paragraphs[0]?.text).toBe('INC-20250106-001');
  });

  it('gives its font and size to prose, and its font to tables', async () => {
    const look = '<w:rFonts w:eastAsia="微軟正黑體"/><w:sz w:val="28"/>';
    const { part } = await fill(
      formOf(paragraph(run('{{summary}}', look)) + paragraph(run('{{timeline}}', look))),
    );
    const runs = part('word/document.xml').match(/<w:r>(?:(?!<\/w:r>).)*<w:t[ >][^<]+<\/w:t><\/w:r>/g)!;

    expect(runs.find((xml) => xml.includes('烤箱溫度偏高'))).toContain(look);
    expect(runs.filter((xml) => !xml.includes('w:eastAsia="微軟正黑體"'))).toEqual([]);
  });

  it('in a cell keeps photos within it, and frees its row to grow', async () => {
    const fixed = '<w:tr><w:trPr><w:cantSplit/><w:trHeight w:val="400" w:hRule="exact"/></w:trPr>';
    const { images, part } = await fill(formOf(table(3402, lines('{{photos}}')).replace('<w:tr>', fixed)));

    expect(images.map(({ widthCm }) => widthCm > 2 && widthCm < 6)).toEqual([true]);
    expect(part('word/document.xml')).toContain(
      '<w:trPr><w:trHeight w:val="400" w:hRule="atLeast"/></w:trPr>',
    );
  });

  it('takes the width of its own section', async () => {
    const narrow = '<w:p><w:pPr><w:sectPr><w:pgSz w:w="6282" w:h="16838"/></w:sectPr></w:pPr></w:p>';
    const { images } = await fill(formOf(lines('{{photos}}', '') + narrow + lines('{{photos}}')));

    expect(images.map(({ widthCm }) => widthCm <= 6)).toEqual([true, false]);
  });

  it("gathers an 8D's three tables of actions, and leaves D8 its word on those unfinished", async () => {
    const report = sampleDocument(templateNamed('8d'), 'zh-TW');
    const { text } = await fill(formOf(lines('{{actions}}', '結案', '{{d8}}')), report);

    expect(text).toMatch(/圍堵行動項目[^]*矯正行動項目[^]*預防行動項目[^]*\n結案\n[^]*未完成事項/);
  });

  it('may stand twice, and each citation still leads to one message', async () => {
    const { links, part } = await fill(
      formOf(lines('{{summary}}', '{{cited_messages}}', '{{cited_messages}}')),
    );
    const names = [...part('word/document.xml').matchAll(/<w:bookmarkStart [^>]*w:name="([^"]*)"/g)].map(
      ([, name]) => name,
    );

    expect(links).toHaveLength(2);
    expect(names).toEqual([...new Set(names)]);
    expect(names).toEqual(expect.arrayContaining(links.map(({ anchor }) => anchor)));
  });
});

describe('whatever the form leaves out', () => {
  const BARE = formOf(lines('{{title}}'));

  it('a draft is marked in the header of first, odd and even pages', async () => {
    const form = formOf(lines('{{title}}'), { header: table(4000, lines('公司')), section: '<w:titlePg/>' });
    const headersOf = async (report: ReportDocument) =>
      Object.entries(unzipSync(await renderOnForm(report, form, OPTIONS)))
        .filter(([name]) => /^word\/header/.test(name))
        .map(([, bytes]) => textIn(Buffer.from(bytes).toString()).replace(/\s/g, ''));

    expect(await headersOf(REPORT)).toEqual(['草稿公司', '草稿', '草稿']);
    expect(await headersOf(APPROVED)).toEqual(['公司']);
  });

  it('a report shows who prepared and who approved, once', async () => {
    const own = formOf(lines('{{prepared_by}} {{prepared_at}} {{approved_by}} {{approved_at}}'));

    expect((await fill(BARE)).text).toMatch(/製表\n核准\n[^]*王小明/);
    expect((await fill(BARE, APPROVED)).text).toMatch(/製表\n核准\n[^]*王小明[^]*林經理\s2025-01-07 08:30/);
    expect((await fill(own, APPROVED)).text.match(/.*林經理.*/g)).toEqual([
      '王小明 2025-01-06 11:00 林經理 2025-01-07 08:30',
    ]);
  });

  it('a report shows each statement that is to be confirmed, and the warning', async () => {
    const doubted = withSummary({
      kind: 'statement',
      statement: {
        lines: [{ text: '報廢 900 顆', citations: [] }],
        doubt: { reason: '找不到 900', values: ['900'] },
      },
    });
    const opening: Block[] = [{ kind: 'warning', text: '有 1 項待確認' }, ...REPORT.opening];

    expect((await fill(BARE)).text).not.toContain('事件摘要');
    expect((await fill(BARE, { ...doubted, opening })).text).toMatch(
      /^\s*有 1 項待確認\s+烤箱溫度異常[^]*事件摘要\n[^]*報廢 900 顆[^]*找不到 900/,
    );
    expect((await fill(formOf(lines('{{summary}}')), doubted)).text).toContain('待確認');
  });

  it('whoever uploads it is told', () => {
    const leftOut = (placed: string[]) => omissionsOf(templateNamed('standard'), 'en', placed);

    expect(leftOut(['body'])).toEqual([]);
    expect(leftOut(['summary']).map(({ name }) => name)).toEqual(
      expect.arrayContaining(['timeline', 'photos']),
    );
    expect(leftOut(['summary']).map(({ name }) => name)).not.toContain('summary');
  });
});

describe("people's text", () => {
  it('stays text, in a line and in a block', async () => {
    const piece = fc.constantFrom(
      ...['{{', '}}', 'title', '{{photos}}', '</w:t>', '<w:br/>', '&amp;', '&', ']]>', '$&', '"', '𠮷', '停'],
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { minLength: 1 }), async (pieces) => {
        const text = pieces.join('');
        const report = { ...withSummary({ kind: 'prose', text: `甲${text}` }), subject: `\0${text}\uffff` };
        const { paragraphs, images } = await fill(formOf(lines('{{title}}', '{{summary}}')), report);

        expect([paragraphs[0]?.text, paragraphs[1]?.text, images]).toEqual([text, `甲${text}`, []]);
      }),
      { numRuns: 25 },
    );
  });
});

describe.each(EVERY_KIND)('%s in %s', (name, language) => {
  const template = templateNamed(name);
  const report = sampleDocument(template, language);
  const linesIn = ({ text }: { text: string }) => text.split('\n').filter(Boolean);

  it('says under {{body}} all that the built-in layout says', async () => {
    const builtIn = await readDocx(await renderWord(report, OPTIONS));

    expect(linesIn(await fill(formOf(lines('{{report_title}}', '{{body}}')), report))).toEqual(
      linesIn(builtIn),
    );
  });

  it('has a starter form that is accepted, and leaves nothing out', async () => {
    const form = await starterForm(template, language, '標楷體');
    const { text, images } = await fill(form, report);

    expect(omissionsOf(template, language, await checkForm(form, name))).toEqual([]);
    expect(text).not.toContain('{{');
    expect(text.match(/OV-01/g)).toHaveLength(1);
    expect(images).toHaveLength(1);
  });

  it('accepts every placeholder that it lists', async () => {
    const names = placeholdersOf(template, language).map((placeholder) => placeholder.name);

    expect(await checkForm(formOf(lines(...names.map((each) => `{{${each}}}`))), name)).toEqual(names);
  });
});

describe('a form saved by LibreOffice', () => {
  it('keeps its logo, styles and fonts byte for byte', async () => {
    const before = unzipSync(COMPANY_FORM);
    const after = unzipSync(await renderOnForm(REPORT, COMPANY_FORM, OPTIONS));

    for (const name of ['word/media/image1.png', 'word/styles.xml', 'word/fontTable.xml']) {
      expect(Buffer.compare(after[name]!, before[name]!)).toBe(0);
    }
  });
});
