import { isStatement, type ReportDocument } from '#libs/report-document';
import { SIGNATURE_LINES } from './lines.js';
import { factKeysIn, type Item, itemsUnder, type Piece, piecesOf, WHOLE_BODY } from './pieces.js';

/** An empty space would look like an oversight. */
const NOTHING: Item = { kind: 'prose', text: '—' };
const MAY_STAY_EMPTY = ['warnings', WHOLE_BODY];

export interface Arrangement {
  /** What a block placeholder stands for. */
  itemsAt: (name: string) => Item[];
  /** What a report cannot go without, and the form gives no place. */
  before: Item[];
  after: Item[];
  leftOut: Piece[];
}

/** Gives each piece of a report to the narrowest of the form's placeholders that can show it. */
export function arrange(document: ReportDocument, placed: ReadonlySet<string>): Arrangement {
  const placeOf = ({ names }: Piece): string | undefined => names.find((name) => placed.has(name));
  const all = piecesOf(document);
  const shownElsewhere = factKeysIn(
    all.flatMap((piece) => (piece.section && placeOf(piece) ? piece.items : [])),
  );
  const signsItself = Object.keys(SIGNATURE_LINES).every((name) => placed.has(name));

  const pieces = all.flatMap((piece): Piece[] => {
    const [own] = piece.names;
    if (own === 'signatures' && signsItself && !placed.has(own)) return [];
    if (own !== 'facts') return [piece];
    const facts = document.facts.filter(
      ({ key }) => !shownElsewhere.includes(key) && (placed.has(own) || !placed.has(key)),
    );
    return facts.length > 0 ? [{ ...piece, items: [{ kind: 'facts', facts }] }] : [];
  });

  const essentials = [
    'note',
    'signatures',
    // The note points to these, as the facts do to a long list of LOTs.
    'omitted_pins',
    ...(factKeysIn(pieces.filter(placeOf).flatMap(({ items }) => items)).includes('lots')
      ? ['lot_appendix']
      : []),
  ];
  const unplaced = pieces.filter((piece) => !placeOf(piece));
  const before = unplaced.filter(({ names: [own] }) => own === 'warnings');
  const after = unplaced.filter(
    ({ names: [own], items }) => essentials.includes(own) || items.some(isInDoubt),
  );
  return {
    itemsAt(name) {
      const items = itemsUnder(
        name,
        pieces.filter((piece) => placeOf(piece) === name),
      );
      return items.length > 0 || MAY_STAY_EMPTY.includes(name) ? items : [NOTHING];
    },
    before: itemsUnder(WHOLE_BODY, before),
    after: itemsUnder(WHOLE_BODY, after),
    leftOut: unplaced.filter((piece) => !before.includes(piece) && !after.includes(piece)),
  };
}

function isInDoubt(item: Item): boolean {
  if (item.kind === 'statement') return item.statement.doubt !== null;
  return item.kind === 'table' && item.rows.flat().some((cell) => isStatement(cell) && cell.doubt !== null);
}
