import { actionKindSchema } from '#libs/contracts';
import type { Block, ReportDocument, Section, SignOff, TextBlock } from '#libs/report-document';

/** What a form's block is laid out from. */
export type Item = Block | { kind: 'heading'; text: string } | { kind: 'signatures'; signOff: SignOff };

/** The least of a report that a form can place. */
export interface Piece {
  /** The placeholders that can show it: its own, and then ever wider ones. */
  names: [own: string, ...wider: string[]];
  /** The section that it is, or is a part of. */
  section?: Section;
  /** Tells it from the other parts of its section. */
  subheading?: TextBlock;
  items: Item[];
}

export const WHOLE_BODY = 'body';

const ACTION_PARTS = actionKindSchema.options.map((kind) => `${kind}_actions`);

export function piecesOf({ opening, signOff, sections }: ReportDocument): Piece[] {
  const ofOpening = (name: string, kind: Block['kind']): Piece => ({
    names: [name, WHOLE_BODY],
    items: opening.filter((block) => block.kind === kind),
  });
  const pieces: Piece[] = [
    ofOpening('warnings', 'warning'),
    ofOpening('facts', 'facts'),
    ofOpening('note', 'note'),
    { names: ['signatures', WHOLE_BODY], items: signOff ? [{ kind: 'signatures', signOff }] : [] },
    ...sections.flatMap(partsOf),
  ];
  return pieces.filter(({ items }) => items.length > 0);
}

function partsOf(section: Section): Piece[] {
  const wider = [section.key, WHOLE_BODY] as const;
  const parts: Piece[] = [];
  let open: Piece | undefined;
  for (const block of section.blocks) {
    if (block.kind === 'subheading' && block.key) {
      // A template may show each kind of action apart, and a form may want them together.
      const family = ACTION_PARTS.includes(block.key) ? ['actions'] : [];
      open = { names: [block.key, ...family, ...wider], section, subheading: block, items: [] };
      parts.push(open);
    } else if (block.kind === 'figures' && !open) {
      parts.push({ names: ['photos', ...wider], section, items: [block] });
    } else {
      if (!open) parts.push((open = { names: [...wider], section, items: [] }));
      open.items.push(block);
    }
  }
  return parts;
}

/** Pieces as they stand under a placeholder. The form has its own heading for whatever it names. */
export function itemsUnder(name: string, pieces: Piece[]): Item[] {
  return pieces.flatMap(({ names: [own], section, subheading, items }, index): Item[] => [
    ...(name === WHOLE_BODY && section && section !== pieces[index - 1]?.section
      ? [{ kind: 'heading' as const, text: section.heading }]
      : []),
    ...(subheading && name !== own ? [subheading] : []),
    ...items,
  ]);
}

export function factKeysIn(items: Item[]): string[] {
  return items.flatMap((item) => (item.kind === 'facts' ? item.facts.map(({ key }) => key) : []));
}
