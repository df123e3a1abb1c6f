import type { PortionInput } from '#libs/contracts';
import type { DispositionEntity } from '#libs/database';
import { InvalidInput, pastInstant } from '#libs/http';
import { readAmount } from './quantity.js';

export type StoredPortion = DispositionEntity['portions'][number];

/** Whose a new decision is, unless the request says otherwise. */
export interface Signature {
  decided_by: string;
  decided_at: string;
}

export const BLANK_PORTION: StoredPortion = {
  quantity: null,
  unit: null,
  decision: null,
  reason: null,
  decided_by: null,
  decided_at: null,
};

/** A LOT that is not split, with the given fields changed. */
export function amended(
  before: StoredPortion | undefined,
  input: PortionInput,
  mine: Signature,
): StoredPortion[] {
  const standing = before ?? BLANK_PORTION;
  const { decision = standing.decision } = input;
  // Why a LOT was held is not why it is released.
  const overturned = standing.decision !== null && decision !== standing.decision;
  const facts = factsOf(input, { ...standing, reason: overturned ? null : standing.reason }, '');
  const portion = { ...facts, ...signatureOf(input, decision, before, mine, '') };
  return [portion].filter(saysSomething);
}

/** All of a LOT's portions anew. One whose decision stood before keeps who made it, and when. */
export function replaced(
  before: readonly StoredPortion[],
  inputs: readonly PortionInput[],
  mine: Signature,
): StoredPortion[] {
  const wanted = inputs.map((input, index) => {
    const path = `portions.${index}.`;
    return { input, path, facts: factsOf(input, BLANK_PORTION, path) };
  });
  const earlier = predecessors(
    before,
    wanted.map(({ facts }) => facts),
  );
  return wanted
    .map(({ input, path, facts }, index) => ({
      ...facts,
      ...signatureOf(input, facts.decision, earlier[index], mine, path),
    }))
    .filter(saysSomething);
}

type Facts = Omit<StoredPortion, keyof Signature>;

function factsOf(input: PortionInput, standing: Facts, path: string): Facts {
  const { decision = standing.decision, reason = standing.reason } = input;
  return { ...amountOf(input, standing, path), decision, reason: reason === '' ? null : reason };
}

function amountOf(input: PortionInput, standing: Facts, path: string): Pick<Facts, 'quantity' | 'unit'> {
  const { quantity: typed = standing.quantity, unit: named = standing.unit } = input;
  const unit = named === '' ? null : named;
  if (typed === null || String(typed).trim() === '') return { quantity: null, unit };

  const amount = readAmount(typed);
  if (!amount) {
    throw new InvalidInput({
      field: `${path}quantity`,
      problem: {
        'zh-TW': '必須是一個數量，例如 1,200 或 12.5，最多 12 位整數與 3 位小數',
        en: 'must be one amount, such as 1,200 or 12.5, of at most 12 digits and 3 decimals',
      },
    });
  }
  if (amount.unit && input.unit && amount.unit.toLowerCase() !== input.unit.toLowerCase()) {
    throw new InvalidInput({
      field: `${path}unit`,
      problem: {
        'zh-TW': `與數量後面的「${amount.unit}」不同`,
        en: `differs from the "${amount.unit}" after the quantity`,
      },
    });
  }
  return { quantity: amount.quantity, unit: amount.unit ?? unit };
}

function signatureOf(
  { decided_by, decided_at }: PortionInput,
  decision: StoredPortion['decision'],
  before: StoredPortion | undefined,
  mine: Signature,
  path: string,
): Pick<StoredPortion, keyof Signature> {
  if (!decision && (decided_by ?? decided_at)) {
    throw new InvalidInput({
      field: `${path}decision`,
      problem: { 'zh-TW': '必須與判定人或判定時間一起填寫', en: 'must be given with who decided, or when' },
    });
  }
  if (!decision) return { decided_by: null, decided_at: null };
  const stands = before?.decision === decision && (decided_by ?? before.decided_by) === before.decided_by;
  const standing = stands ? before : mine;
  return {
    decided_by: decided_by ?? standing.decided_by,
    decided_at: decided_at ? pastInstant(decided_at, `${path}decided_at`).toISOString() : standing.decided_at,
  };
}

/** Two portions can share a decision, so the closest likeness is paired first. */
const LIKENESSES: (keyof Facts)[][] = [
  ['decision', 'quantity', 'reason'],
  ['decision', 'quantity'],
  ['decision', 'reason'],
  ['decision'],
];

function predecessors(before: readonly StoredPortion[], wanted: Facts[]): (StoredPortion | undefined)[] {
  const paired: (StoredPortion | undefined)[] = [];
  for (const fields of LIKENESSES) {
    for (const [index, facts] of wanted.entries()) {
      paired[index] ??= before.find(
        (portion) => !paired.includes(portion) && fields.every((field) => portion[field] === facts[field]),
      );
    }
  }
  return paired;
}

function saysSomething({ quantity, decision, reason }: StoredPortion): boolean {
  return (quantity ?? decision ?? reason) !== null;
}
