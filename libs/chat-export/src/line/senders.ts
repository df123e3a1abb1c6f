import { EXPORT_LIMITS } from '#libs/contracts';
import { paced } from '../paced.js';
import type { Questions } from '../questions.js';
import { cleanName, excerpt } from '../text/clean-text.js';
import type { Entry } from '../transcript.js';
import { judge, type NameNode, type Verdict } from './name-tree.js';
import { MAX_CANDIDATES, type SpokenLine } from './spoken-line.js';
import { desktopMedia } from './vocabulary.js';

const MAX_NAME_WORDS = 5;

/** The names in a desktop export, worked out from all of its lines. */
export class Senders {
  private constructor(
    private readonly names: Set<string>,
    private readonly typed: Set<SpokenLine>,
  ) {}

  static async of(lines: SpokenLine[], typed: Set<SpokenLine>, questions: Questions): Promise<Senders> {
    const subjects = new Set<string | null>();
    await paced(lines, ({ subject }) => subjects.add(subject));
    const [speakers, strangers] = [new Map<string, NameNode>(), new Map<string, NameNode>()];
    await paced(lines, (line) => {
      if (line.subject === null && line.hasText)
        plant(typed.has(line) ? strangers : speakers, line, subjects);
    });

    const verdicts: Verdict[] = [];
    await paced(speakers.values(), (node) => {
      for (const verdict of judge(node)) verdicts.push(verdict);
    });
    await paced(strangers.values(), (node) => {
      if (!speakers.has(node.name)) verdicts.push({ node, assumed: false, certain: false });
    });

    const doubts = verdicts.filter(({ certain }) => !certain).slice(0, MAX_CANDIDATES);
    const assumed = doubts.filter((doubt) => doubt.assumed).map(({ node }) => node.name);
    const answer = questions.answers.senders?.map(cleanName);
    if (!answer && doubts.length > 0) {
      const candidates = doubts.map(({ node: { name, count, example } }) => ({
        name: cleanName(name),
        count,
        example: excerpt(example, 80),
      }));
      questions.ask({ type: 'names', id: 'senders', candidates, assumed: assumed.map(cleanName) });
    }
    const certain = verdicts.filter((verdict) => verdict.certain).map(({ node }) => node.name);
    return new Senders(new Set([...certain, ...(answer ?? assumed)].map(cleanName)), typed);
  }

  /** Null for a line that was typed within a message. */
  split(line: SpokenLine): Pick<Entry, 'sender' | 'text'> | null {
    const { rest, subject } = line;
    const possible = possibleNames(line);
    const known = possible.findLast((name) => this.names.has(cleanName(name)));
    if (subject !== null && (known === undefined || known.length >= subject.length)) {
      return { sender: null, text: rest };
    }
    const sender = known ?? (this.typed.has(line) || !line.hasText ? undefined : possible[0]);
    return sender === undefined ? null : { sender, text: rest.slice(sender.length + 1) };
  }
}

/** Each run of first words that leaves the message a text, shortest first. */
function possibleNames({ rest, continues }: SpokenLine): string[] {
  const head = rest.slice(0, EXPORT_LIMITS.senderLength + 2).trimEnd();
  const words = head.split(' ', MAX_NAME_WORDS + 1);
  const count = Math.min(
    continues && rest.length <= head.length + 1 ? words.length : words.length - 1,
    MAX_NAME_WORDS,
  );
  return Array.from({ length: count }, (_, index) => words.slice(0, index + 1).join(' ')).filter(
    (name) => !name.endsWith(' ') && name.length <= EXPORT_LIMITS.senderLength,
  );
}

function plant(roots: Map<string, NameNode>, line: SpokenLine, subjects: Set<string | null>): void {
  const emptyFirstLine = line.continues && line.rest.endsWith(' ');
  // Without the space that would follow it, a whole line is taken for a name only once others prove it one.
  const names = possibleNames(line).filter((name) => emptyFirstLine || name !== line.rest);
  let level = roots;
  for (const name of names) {
    const node = level.get(name) ?? {
      name,
      count: 0,
      example: line.rest,
      marked: subjects.has(name),
      longestPossible: false,
      children: new Map<string, NameNode>(),
    };
    const media = desktopMedia(line.rest.slice(name.length + 1, name.length + 100).trim());
    node.count++;
    // A file's name may hold spaces itself, so it shows nothing about where the sender's ends.
    node.marked ||= media !== null && !media.filename;
    node.longestPossible ||= name === names.at(-1) && !line.continues;
    level.set(name, node);
    level = node.children;
  }
}
