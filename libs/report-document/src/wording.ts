import type { Language, Localised } from '#libs/contracts';

/** Words and punctuation in a report's language. */
export class Wording {
  constructor(readonly language: Language) {}

  /** Both wordings stand where they are used, so neither can be missing or left behind. */
  say(chinese: string, english: string): string {
    return this.label({ 'zh-TW': chinese, en: english });
  }

  label(label: Localised): string {
    return label[this.language];
  }

  get listSeparator(): string {
    return this.say('、', ', ');
  }

  /** Around something that follows other text. */
  get brackets(): [open: string, close: string] {
    return [this.say('（', ' ('), this.say('）', ')')];
  }

  list(items: string[]): string {
    return items.join(this.listSeparator);
  }

  clauses(clauses: string[]): string {
    return clauses.join(this.say('，', ', '));
  }

  sentences(sentences: string[]): string {
    return sentences.filter(Boolean).join(this.say('', ' '));
  }

  labelled(label: string, text: string): string {
    return `${label}${this.say('：', ': ')}${text}`;
  }

  bracketed(text: string): string {
    return this.brackets.join(text);
  }

  quoted(text: string): string {
    return this.say(`「${text}」`, `“${text}”`);
  }
}

/** For English nouns whose plural takes an s. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
