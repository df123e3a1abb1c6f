import { ApiError, type ChatAnswers, type ChatQuestion, type ChoiceQuestion } from '#libs/contracts';

export interface Option<T extends string> {
  value: T;
  example: string;
}

interface Choice<T extends string> {
  /** What an answer may be, likely or not. */
  allowed: readonly T[];
  sample?: string | null;
  /** Ask even if only one option is likely. */
  confirm?: boolean;
}

/** Takes the user's answer where there is one, and otherwise keeps the question for them. */
export class Questions {
  readonly open: ChatQuestion[] = [];

  constructor(readonly answers: ChatAnswers = {}) {}

  ask(question: ChatQuestion): void {
    this.open.push(question);
  }

  /** `likely` is best first, and a single one needs no question. */
  choose<T extends string>(
    id: ChoiceQuestion['id'],
    likely: readonly [Option<T>, ...Option<T>[]],
    { allowed, sample = null, confirm = false }: Choice<T>,
  ): T {
    const answer = this.answers[id];
    if (answer === undefined) {
      const assumed = likely[0].value;
      if (likely.length > 1 || confirm)
        this.ask({ type: 'choice', id, sample, options: [...likely], assumed });
      return assumed;
    }
    const chosen = allowed.find((value) => value === answer);
    if (chosen === undefined) {
      throw new ApiError('export_answer_invalid', { question: id, answer, choices: allowed.join(', ') });
    }
    return chosen;
  }
}
