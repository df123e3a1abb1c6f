import { tells } from '#test/support/incidents/incident.js';
import { INCIDENTS } from '#test/support/incidents/index.js';
import { fitLogistic } from '#test/support/incidents/logistic-regression.js';
import { evidenceOf } from './evidence.js';
import { type Statement, versionsOf } from './statement.js';
import { storyOf } from './story.js';
import { type Clue, WEIGHT_TABLE } from './weight-table.js';

const CLUES = Object.keys(WEIGHT_TABLE) as Clue[];

const says = (statement: Statement, fact: string) =>
  versionsOf(statement).some(({ quote }) => tells(quote, fact));

const examples = Object.values(INCIDENTS).flatMap(({ snapshot, keyFacts, cause }) => {
  const { statements, rebuttals, onset } = storyOf(snapshot.messages, snapshot.room.title);
  const firstToTell = new Set(keyFacts.map((fact) => statements.find((one) => says(one, fact))));
  return Array.from(evidenceOf(statements, rebuttals), ([statement, evidence]) => ({
    clues: CLUES.map((clue) => Number(evidence[clue])),
    isFact: firstToTell.has(statement),
    explains: cause !== null && statement !== onset && says(statement, cause),
  }));
});

describe('the weight table', () => {
  it('is what fitting the labelled incidents gives', () => {
    const [facts, explanations] = (['isFact', 'explains'] as const).map((label) =>
      fitLogistic(examples.map((example) => [example.clues, example[label]])),
    );
    const rounded = (weight: number) => Number(weight.toFixed(2)) + 0;

    expect(WEIGHT_TABLE).toEqual(
      Object.fromEntries(
        CLUES.map((clue, at) => [clue, [rounded(facts![at]!), rounded(explanations![at]!)]]),
      ),
    );
  });
});
