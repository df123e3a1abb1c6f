import {
  ApiError,
  CHAT_QUESTION_LABELS,
  type ChatQuestion,
  type ErrorBody,
  type Language,
} from '#libs/contracts';

/** The words give each question with the field that answers it; `details` gives them to a program. */
export class NeedsAnswers extends ApiError {
  constructor(private readonly questions: ChatQuestion[]) {
    super('import_needs_answers');
  }

  override toBody(language: Language): ErrorBody {
    const { code, message } = super.toBody(language);
    const asked = this.questions.map(
      (question) => `${CHAT_QUESTION_LABELS[question.id][language]} (${question.id}=${choicesOf(question)})`,
    );
    const colon = language === 'en' ? ': ' : '：';
    return { code, message: message + colon + asked.join(' '), details: { questions: this.questions } };
  }
}

function choicesOf(question: ChatQuestion): string {
  switch (question.type) {
    case 'choice':
      return question.options.map(({ value }) => value).join(' | ');
    case 'names':
      return question.candidates.map(({ name }) => name).join(' | ');
    case 'date':
      return 'YYYY-MM-DD';
  }
}
