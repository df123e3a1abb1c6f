import type { KnowledgeRecord, Message, Room } from '#libs/contracts';
import { rankTexts } from '#libs/search';
import type { Asker } from '../asker.js';
import { metadataOf } from '../past-incidents.js';
import { clipped, factFields, fieldLines, isSaid, messageLine, titleOf, wordsOf } from '../plain-text.js';

/** A reply such as 「換好了」 means something only beside what it answers. */
const PASSAGE = { messages: 8, characters: 1500 };

/** "What is going on?" shares no word with its answer. */
const ABOUT_NOW =
  /[現现]在|目前|最新|最近|[進进][度展]|[狀状][況况態态]|情[況况]|怎[麼么][樣样了]|[發发]生什|摘要|[總总][結结]|\b(?:now|status|latest|current(?:ly)?|progress|updates?|summar(?:y|i[sz]e)|going on|happen(?:ing|ed)|so far)\b/i;
const SCORE_OF_NOW = 0.9;

interface Conversation {
  room: Room;
  /** Oldest first. */
  messages: Message[];
  timeZone: string;
}

/** The passages that match, best first and then newest first. The newest opens with the room's facts. */
export function conversationRecords(
  asker: Asker,
  { room, messages, timeZone }: Conversation,
  question: string,
): KnowledgeRecord[] {
  const passages = passagesOf(messages.filter(isSaid));
  const facts = fieldLines(factFields(room, asker.language, timeZone), asker.language);
  const scores = rankTexts(
    question,
    passages.map((passage, age) => [age === 0 ? facts : '', ...passage.map(searchedText)].join('\n')),
  );
  if (ABOUT_NOW.test(question)) scores[0] = Math.max(scores[0] ?? 0, SCORE_OF_NOW);

  return passages
    .map((passage, age) => ({ passage, isNewest: age === 0, score: scores[age] ?? 0 }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ passage, isNewest, score }) => {
      const [first_seq, last_seq] = [passage[0]?.seq ?? 0, passage.at(-1)?.seq ?? 0];
      const lines = passage.map((message) => messageLine(message, timeZone));
      return {
        title: titleOf(room),
        content: (isNewest ? [facts, ...lines] : lines).join('\n'),
        score,
        metadata: {
          ...metadataOf(asker, room),
          source: 'conversation',
          first_seq,
          last_seq,
          said_at: passage.at(-1)?.created_at ?? '',
        },
      };
    });
}

function searchedText(message: Message): string {
  return `${message.sender_name} ${clipped(wordsOf(message))}`;
}

/** Newest first, and cut from the end, so that the newest is full. A silent room has one, which is empty. */
function passagesOf(messages: Message[]): Message[][] {
  let passage: Message[] = [];
  let characters = 0;
  const passages = [passage];
  for (const message of messages.toReversed()) {
    if (passage.length === PASSAGE.messages || characters >= PASSAGE.characters) {
      [passage, characters] = [[], 0];
      passages.push(passage);
    }
    passage.unshift(message);
    characters += searchedText(message).length;
  }
  return passages;
}
