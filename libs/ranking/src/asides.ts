import { cue } from './cues/cue.js';
import { ANY_CAUSE, CAUSE, DAMAGE, REPAIR, RESUMED } from './cues/incident.js';

const { raw } = String;

/** What comes next, what could have been and what came before: none of it weakens a cause. */
const OTHER_BUSINESS = cue(
  `備[品料]|庫存|^(?:但是?|不過|可是)?(?:還好|幸好|好在)|^(?:如果|要是|若)?再?不[換修處]|^(?:否則|不然)|^(?:上次|上個月|去年)`,
  raw`spares?|luckily|fortunately|^otherwise`,
);
const STILL_TO_BE_SHOWN = cue(
  `確[認定]|驗證|證實|試|看看|才知|也可能|或|猜|吧$`,
  raw`confirm\w*|verif\w+|sure|try|test\w*|see|or`,
);

/** Whether a folded clause after a stated cause turns to another matter, so that its doubt is not about the cause. */
export function isAside(clause: string): boolean {
  if (STILL_TO_BE_SHOWN.test(clause) || ANY_CAUSE.test(clause)) return false;
  return (
    OTHER_BUSINESS.test(clause) || ((REPAIR.test(clause) || RESUMED.test(clause)) && !DAMAGE.test(clause))
  );
}

/** For each folded clause, whether it is an aside to a cause that an earlier one has stated. */
export function asidesAmong(clauses: readonly string[]): boolean[] {
  const heading = clauses.findIndex((clause) => CAUSE.test(clause));
  // After 原因找到了 the cause itself is still to come.
  const isBare = /^\P{L}*.?$/u.test(clauses[heading]?.split(CAUSE).at(-1) ?? '');
  const stated = heading + Number(isBare);
  return clauses.map((clause, index) => heading !== -1 && index > stated && isAside(clause));
}
