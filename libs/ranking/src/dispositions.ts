import { cue } from './cues/cue.js';
import { CODE } from './cues/incident.js';
import { lotsIn } from './lots.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement, versionsOf } from './statement.js';
import { fold } from './text/fold.js';

/** For a word on what becomes of a LOT, the later words that change it, in the order said. */
export type Revisions = ReadonlyMap<Statement, Statement[]>;

const { raw } = String;

const FATES = {
  held: cue(
    `(?<!解除|取消)(?:扣留|隔離|凍結)(?![的區])|扣[住下起著]|先扣|待判|封存|鎖批|擋貨|(?:暫停|停止|不[准要能得]|先別)出貨?(?![現錯])`,
    raw`(?<!(?:off|from|the|解除) ?)hold(?! on)|held|quarantin\w+|segregat\w+`,
  ),
  recalled: cue(`召回|追回|[攔叫拉]回來|(?:取消|撤[回銷])放行`, raw`recall\w*`),
  released: cue(
    `(?<![站線機]|取消|撤[回銷])放行(?!生產)|解除 ?(?:扣留|隔離|凍結|hold)|取消扣留|解[扣鎖凍]|特採|讓步|(?<!不)可以出貨?了?$`,
    raw`releas\w+|use[ -]as[ -]is|off hold|(?:ok|good|cleared) to ship`,
  ),
  scrapped: cue(`報廢|銷毀`, raw`scrap\w*|written off|destroyed|discard\w*|dumped`),
  reworked: cue(`[重返]工|重[染洗烤]`, raw`rework\w*`),
  downgraded: cue(`降級`, raw`downgrad\w+`),
  returned: cue(`退運|退回[供廠]`, `returned to`),
};

/** Rulings in words that carry no signal, because they as often mean something else. */
const PLAIN_RULING = cue(
  `先扣|扣[起著]|[攔叫拉]回來|(?<!不)可以出貨?了?$`,
  `off hold|(?:ok|good|cleared) to ship|downgraded|recall`,
);

const SEVERAL = cue(`[兩二三四五幾各]批|全部|都|其[餘他]`, `all|both|them|lots|rest`);
/** 全部放行 is about no more than this many of the LOTs last named. */
const MAX_IMPLIED_LOTS = 8;
/** Stands for the product of a room that has named no LOT yet. */
const UNNAMED = '';

interface Ruling {
  statement: Statement;
  fates: string[];
}

export function revisionsOf(statements: readonly Statement[]): Revisions {
  const revisions = new Map<Statement, Statement[]>();
  for (const history of historiesOf(statements)) {
    const last = history.at(-1);
    let change: Ruling | undefined;
    history.toReversed().forEach((ruling, index, reversed) => {
      const next = reversed[index - 1];
      if (next && differ(ruling, next)) change = next;
      if (!change || !last) return;
      // A LOT may be released in parts, so the last word counts even where it repeats the first change.
      const all = new Set([...(revisions.get(ruling.statement) ?? []), change.statement, last.statement]);
      revisions.set(
        ruling.statement,
        [...all].sort((a, b) => a.message.seq - b.message.seq),
      );
    });
  }
  return revisions;
}

/** What it says becomes of the product: none for a question, a guess or talk of something else. */
export function fatesIn(statement: Statement): string[] {
  const { signals } = statement;
  if (signals.has('dispositionRefused') && !signals.has('disposition')) return ['refused'];
  const text = fold(textOf(statement));
  const isRuling =
    hasAny(signals, 'disposition', 'containment') ||
    (PLAIN_RULING.test(text) && !isQuestion(statement) && !signals.has('guess'));
  if (!isRuling) return [];
  return Object.entries(FATES).flatMap(([fate, words]) => (words.test(text) ? [fate] : []));
}

/** Where one message gives several fates, which LOT has which is not known. */
function differ({ fates: first }: Ruling, { fates: second }: Ruling): boolean {
  return first.length > 1 || second.length > 1 || first[0] !== second[0];
}

/** For each LOT, what was ruled on it. A ruling that names none is about those last spoken of. */
function historiesOf(statements: readonly Statement[]): Ruling[][] {
  const histories = new Map<string, Ruling[]>();
  let recent: string[] = [];
  let current = [UNNAMED];
  for (const statement of statements) {
    const text = fold(`${statement.prompt?.quote ?? ''} ${textOf(statement)}`);
    const codes: string[] = text.match(/[a-z\d]+(?:[-_][a-z\d]+)*/g) ?? [];
    // Once a LOT has been written in full, people call it by its end.
    const shortened = recent.filter((lot) =>
      codes.some((code) => lot.endsWith(`-${code}`) || (code.length > 3 && lot.endsWith(code))),
    );
    const named = [...new Set([...lotsIn(text), ...shortened])];
    // What was ruled before any LOT had a name may be about this one.
    for (const lot of named)
      if (!histories.has(lot)) histories.set(lot, histories.get(UNNAMED)?.slice(-1) ?? []);
    if (named.length > 0) current = named;
    recent = [...new Set([...named, ...recent])].slice(0, MAX_IMPLIED_LOTS);

    const fates = fatesIn(statement);
    if (fates.length === 0) continue;
    const implied = [
      ...current,
      ...(SEVERAL.test(text) ? recent : []),
      ...codes.filter((one) => CODE.test(one)),
    ];
    for (const lot of new Set(named.length > 0 ? named : implied)) {
      if (!histories.has(lot)) histories.set(lot, []);
      histories.get(lot)?.push({ statement, fates });
    }
  }
  return [...histories.values()];
}

function textOf(statement: Statement): string {
  return versionsOf(statement)
    .map(({ quote }) => quote)
    .join(' ');
}
