import { ApiError, type ErrorBody, type ErrorCode, type Language, type Localised } from '#libs/contracts';

/** A refusal whose details, such as where the placeholder stands, are worded in the reader's language too. */
export class FormRefusal extends ApiError {
  constructor(
    code: ErrorCode,
    private readonly worded: Record<string, Localised | string | number | boolean>,
  ) {
    super(code);
  }

  override toBody(language: Language): ErrorBody {
    return this.wordedIn(language).toBody(language);
  }

  wordedIn(language: Language): ApiError {
    const details = Object.entries(this.worded).map(
      ([name, value]) => [name, typeof value === 'object' ? value[language] : value] as const,
    );
    return new ApiError(this.code, Object.fromEntries(details));
  }
}
