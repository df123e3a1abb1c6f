import { AlignmentType, Document, Header, Packer, type Table, TableRow, TabStopType } from 'docx';
import type { Language, Placeholder } from '#libs/contracts';
import type { Template } from '#libs/outline';
import { singleLine, Wording } from '#libs/report-document';
import {
  A4,
  cell,
  cm,
  COLOUR,
  grid,
  MARGINS,
  pageFooter,
  paragraph,
  reportStyles,
  TEXT_WIDTH,
} from '#libs/word';
import { factKeysIn } from './content/pieces.js';
import { placeholdersOf } from './content/placeholders.js';
import { sampleDocument } from './content/sample.js';

const LABEL_WIDTH = cm(2.9);

const FACT_ROWS = [
  ['title'],
  ['incident_no', 'status'],
  ['type', 'severity'],
  ['opened', 'resolved'],
  ['location', 'equipment'],
  ['lots'],
  ['description'],
];

const SIGNATURE_ROWS = [
  ['prepared_by', 'approved_by'],
  ['prepared_at', 'approved_at'],
];

/** A form that works as it is and leaves nothing out, for a plant to put its own name and logo on. */
export function starterForm(template: Template, language: Language, font: string): Promise<Buffer> {
  const words = new Wording(language);
  const title = words.label(template.title);
  const placeholders = placeholdersOf(template, language);
  const { sections } = sampleDocument(template, language);
  const inSections = factKeysIn(sections.flatMap(({ blocks }) => blocks));
  const factRows = FACT_ROWS.map((names) => names.filter((name) => !inSections.includes(name))).filter(
    (names) => names.length > 0,
  );
  const header = paragraph(
    `${words.say('公司名稱與標誌', 'Company name and logo')}\t{{incident_no}}  {{revision}}`,
    'Header',
    { tabStops: [{ type: TabStopType.RIGHT, position: TEXT_WIDTH }] },
  );
  const children = [
    paragraph(title, 'Title'),
    paragraph('{{warnings}}', 'BodyText', { alignment: AlignmentType.CENTER }),
    labelledCells([...factRows, ...SIGNATURE_ROWS], placeholders),
    paragraph('{{note}}', 'BodyText'),
    ...sections.flatMap(({ key, heading }) => [
      paragraph(heading, 'Heading1'),
      paragraph(`{{${key}}}`, 'BodyText'),
    ]),
  ];
  return Packer.toBuffer(
    new Document({
      title,
      creator: 'Task Reporter',
      lastModifiedBy: 'Task Reporter',
      styles: reportStyles(singleLine(font), title),
      sections: [
        {
          properties: { page: { size: A4, margin: MARGINS } },
          headers: { default: new Header({ children: [header] }) },
          footers: { default: pageFooter(words) },
          children,
        },
      ],
    }),
  );
}

function labelledCells(rows: string[][], placeholders: Placeholder[]): Table {
  const half = Math.floor(TEXT_WIDTH / 2) - LABEL_WIDTH;
  const cellsOf = (names: string[]): ReturnType<typeof cell>[] =>
    names.flatMap((name) => {
      const label = placeholders.find((placeholder) => placeholder.name === name)?.label ?? name;
      const value = [paragraph(`{{${name}}}`, 'TableText')];
      return [
        cell([paragraph(label, 'TableHeading')], LABEL_WIDTH, { fill: COLOUR.fill }),
        names.length === 1 ? cell(value, 2 * half + LABEL_WIDTH, { columnSpan: 3 }) : cell(value, half),
      ];
    });
  return grid(
    [LABEL_WIDTH, half, LABEL_WIDTH, half],
    rows.map((names) => new TableRow({ children: cellsOf(names) })),
  );
}
