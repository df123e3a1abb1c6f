import { ReportFailure } from '#libs/writing';

/** The least that holds the instructions and something to report on; the settings allow no less. */
export const MIN_PROMPT_TOKENS = 1500;

/** The model, or a workflow's input, cannot take a prompt of this size. */
export class PromptTooLarge extends ReportFailure {
  constructor(
    message: string,
    readonly promptTokens: number,
  ) {
    super('ai_input_too_large', message);
  }
}

/** A ceiling on prompts that comes down when the model turns out to read less. */
export class PromptBudget {
  constructor(private tokens: number) {}

  async fit<Result>(attempt: (maxTokens: number) => Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await attempt(this.tokens);
      } catch (error) {
        if (!(error instanceof PromptTooLarge) || error.promptTokens <= MIN_PROMPT_TOKENS) throw error;
        // Halving the ceiling, not the prompt, brings the next report to the same size and so to the same digests.
        do this.tokens = Math.max(MIN_PROMPT_TOKENS, Math.floor(this.tokens / 2));
        while (this.tokens >= error.promptTokens);
      }
    }
  }
}
