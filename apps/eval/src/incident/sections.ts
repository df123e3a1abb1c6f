import { InputError } from '../input-error.js';

export interface Line {
  text: string;
  /** The file and line number, for errors. */
  place: string;
}

type Sections = Record<'head' | 'chat' | 'facts' | 'forbidden', Line[]>;

export function mistakeAt({ place }: Pick<Line, 'place'>, problem: string): InputError {
  return new InputError(`${place}: ${problem}`);
}

/** The lines under each heading, without blanks and comments. */
export function splitSections(file: string, text: string): Sections {
  const sections: Sections = { head: [], chat: [], facts: [], forbidden: [] };
  let current = sections.head;
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const line = { text: raw.trim(), place: `${file}:${index + 1}` };
    const heading = /^\[(.*)\]$/.exec(line.text)?.[1]?.toLowerCase();
    if (heading === 'chat' || heading === 'facts' || heading === 'forbidden') current = sections[heading];
    else if (heading !== undefined) throw mistakeAt(line, 'expected [chat], [facts] or [forbidden]');
    else if (line.text !== '' && !line.text.startsWith('#')) current.push(line);
  }
  return sections;
}
