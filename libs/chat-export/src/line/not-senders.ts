import { EXPORT_LIMITS } from '#libs/contracts';
import { paced } from '../paced.js';
import type { Questions } from '../questions.js';
import { cleanName, excerpt } from '../text/clean-text.js';
import { isLogWord, looksLikeName } from './name-words.js';
import { firstWord, MAX_CANDIDATES, sendsMedia, type SpokenLine } from './spoken-line.js';

/** Whoever speaks this often is somebody, however odd the name. */
const ENOUGH_LINES = 5;

interface Speaker {
  name: string;
  count: number;
  example: string;
  /** Each of its lines stands in what may be a typed list. */
  onlyListed: boolean;
}

/**
 * A typed `13:40 警報 E7` whose time fits between its neighbours cannot be told from a message, so the user is asked
 * about each first word that nothing proves to be a name and something speaks against. Gives those that are none.
 */
export async function findNonSenders(
  lines: SpokenLine[],
  typed: Set<SpokenLine>,
  questions: Questions,
): Promise<Set<string>> {
  const { senders = [], not_senders: answer } = questions.answers;
  if (answer) return new Set(answer.map(cleanName));

  const proven = await provenNames(lines);
  for (const name of senders) proven.add(firstWord(cleanName(name)));
  const doubted = (await unprovenSpeakers(lines, typed, proven)).filter(isDoubtful).slice(0, MAX_CANDIDATES);
  const assumed = doubted.map(({ name }) => name).filter(isLogWord);
  if (doubted.length > 0) {
    const candidates = doubted.map(({ name, count, example }) => ({
      name,
      count,
      example: excerpt(example, 80),
    }));
    questions.ask({ type: 'names', id: 'not_senders', candidates, assumed });
  }
  return new Set(assumed);
}

function isDoubtful({ name, count, onlyListed }: Speaker): boolean {
  return isLogWord(name) || onlyListed || (count < ENOUGH_LINES && !looksLikeName(name));
}

/** Nobody types the first line of a day, a placeholder or a notice. */
async function provenNames(lines: SpokenLine[]): Promise<Set<string>> {
  const proven = new Set<string>();
  await paced(lines, (line, index) => {
    if (line.subject !== null || lines[index - 1]?.date !== line.date || sendsMedia(line)) {
      proven.add(cleanName(firstWord(line.subject ?? line.rest)));
    }
  });
  return proven;
}

async function unprovenSpeakers(
  lines: SpokenLine[],
  typed: Set<SpokenLine>,
  proven: Set<string>,
): Promise<Speaker[]> {
  const speakers = new Map<string, Speaker>();
  let inList = false;
  await paced(lines, (line) => {
    const name = cleanName(firstWord(line.rest));
    const unproven = line.subject === null && !proven.has(name);
    inList = unproven && (inList || line.followsColon);
    if (!unproven || typed.has(line) || !name || name.length > EXPORT_LIMITS.senderLength) return;
    const speaker = speakers.get(name) ?? { name, count: 0, example: line.rest, onlyListed: true };
    speaker.count++;
    speaker.onlyListed &&= inList;
    speakers.set(name, speaker);
  });
  return [...speakers.values()];
}
