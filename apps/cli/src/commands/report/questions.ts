import { CHAT_QUESTION_LABELS, type ChatQuestion, type SendersQuestion } from '#libs/contracts';
import { counted, listed, shown, withoutControls } from './terminal-text.js';

/** Each question with the options that answer it, ready to be pasted. */
export function describeQuestions(questions: ChatQuestion[]): string {
  return questions.map(describe).join('\n');
}

function describe(question: ChatQuestion): string {
  const sample = 'sample' in question && question.sample ? ` The file has "${shown(question.sample)}".` : '';
  return listed(CHAT_QUESTION_LABELS[question.id].en + sample, answersTo(question));
}

function answersTo(question: ChatQuestion): string[] {
  const option = `--${question.id.replace('_', '-')}`;
  switch (question.type) {
    case 'choice':
      return question.options.map(({ value, example }) => `${option} ${typed(value)}   ${shown(example)}`);
    case 'date':
      return [`${option} YYYY-MM-DD   such as ${question.assumed}`];
    case 'names':
      return namesFor(question);
  }
}

function namesFor({ id, assumed, candidates }: SendersQuestion): string[] {
  const [option, ifNone] =
    id === 'senders' ? ['--sender', 'no name has a space'] : ['--not-sender', 'all are people'];
  return [
    `Most likely: ${assumed.map((name) => `${option} ${typed(name)}`).join(' ') || `${option}=`}`,
    `${option}=   if ${ifNone}`,
    ...candidates.map(
      ({ name, count, example }) =>
        `${option} ${typed(name)}   ${counted(count, 'line')}, such as: ${shown(example)}`,
    ),
  ];
}

/** Double quotes suit every shell, Windows' too, until the value has something that one would expand. */
function typed(value: string): string {
  const text = withoutControls(value);
  if (/^[\p{L}\d_.-]+$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
