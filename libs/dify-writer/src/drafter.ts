import type { ReportConfig } from '#libs/config';
import { extractPassages } from '#libs/extractive';
import { passagesOf, type Template, templateNamed } from '#libs/outline';
import type { Snapshot } from '#libs/snapshot';
import { ReportFailure, type WriteOptions, type WrittenReport } from '#libs/writing';
import { isInLanguage } from './answer/language.js';
import { readAnswer, type Reading } from './answer/read-answer.js';
import { DigestQueue } from './digest/digest-queue.js';
import { Digester } from './digest/digester.js';
import type { ModelExchange } from './model-exchange.js';
import { PromptBudget } from './prompt-budget.js';
import { type PromptStyle, ReportPrompt } from './prompt/report-prompt.js';

export type PromptLimits = Pick<ReportConfig, 'maxMessages' | 'maxPromptTokens'>;

type Draft = Omit<WrittenReport, 'trace'>;

/** Gets one report out of the model: digests first if the room needs them, then at most three answers. */
export class Drafter {
  private readonly budget: PromptBudget;
  private readonly digester: Digester;
  private readonly template: Template;
  private answers: number[] | undefined;
  private prompt: ReportPrompt | undefined;

  constructor(
    private readonly exchange: ModelExchange,
    private readonly snapshot: Snapshot,
    private readonly limits: PromptLimits & { digestConcurrency: number },
    private readonly options: WriteOptions,
  ) {
    this.template = templateNamed(options.template);
    this.budget = new PromptBudget(limits.maxPromptTokens);
    const queue = new DigestQueue(exchange, limits.digestConcurrency, options);
    this.digester = new Digester(snapshot, queue, limits.maxPromptTokens);
  }

  async write(): Promise<Draft> {
    const draft = await this.firstUsable(['full', 'simple']);
    if (await this.speaksLanguage(draft)) return draft;

    // A report in the other language can still be read and checked, which serves better than none.
    try {
      const second = await this.firstUsable(['insistent']);
      return (await this.speaksLanguage(second)) ? second : draft;
    } catch (error) {
      if (error instanceof ReportFailure) return draft;
      throw error;
    }
  }

  private async firstUsable(styles: readonly PromptStyle[]): Promise<Draft> {
    const problems: string[] = [];
    for (const style of styles) {
      const reading = await this.budget.fit((maxTokens) => this.ask(style, maxTokens));
      if ('content' in reading) return reading;
      problems.push(await this.exchange.logProblem(style, reading.problem));
    }
    throw new ReportFailure('ai_invalid_answer', problems.join('. '));
  }

  private async ask(style: PromptStyle, maxTokens: number): Promise<Reading & Pick<Draft, 'coverage'>> {
    const { language, showProgress } = this.options;
    if (this.prompt?.maxTokens !== maxTokens) {
      this.answers ??= this.findAnswers();
      const settings = {
        language,
        template: this.template,
        answers: this.answers,
        maxTokens,
        maxMessages: this.limits.maxMessages,
      };
      this.prompt = await ReportPrompt.build(this.snapshot, this.digester, settings);
      await showProgress({ step: 'draft', done: 0, total: 1 });
    }
    const answer = await this.exchange.ask(style, this.prompt.query(style));
    return { ...readAnswer(answer, this.snapshot, language, this.template), coverage: this.prompt.coverage };
  }

  private findAnswers(): number[] {
    const asked = passagesOf(this.template);
    if (asked.length === 0) return [];
    const passages = extractPassages(this.snapshot, this.options.language, asked);
    return Object.values(passages).flatMap(({ sources }) => sources);
  }

  private async speaksLanguage({ content }: Draft): Promise<boolean> {
    const { language } = this.options;
    if (isInLanguage(content, language, this.snapshot)) return true;
    await this.exchange.logProblem('report', `is not in ${language}`);
    return false;
  }
}
