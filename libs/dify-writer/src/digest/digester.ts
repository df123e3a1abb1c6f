import { tellingMessages } from '#libs/ranking';
import type { Snapshot, SnapshotMessage } from '#libs/snapshot';
import { PromptBudget } from '../prompt-budget.js';
import { ChatLines } from '../prompt/chat-lines.js';
import { evenly, finalistsOf } from '../prompt/sampling.js';
import { lineTokens, tokensOf } from '../prompt/token-budget.js';
import { chunksOf } from './chunks.js';
import { capacityOf, digestQuery, linesOf, MAX_NOTES } from './digest-prompt.js';
import type { DigestQueue, DigestRequest } from './digest-queue.js';
import { type Digest, type Note, noteText, type Span } from './note.js';

/** However much a model can read, a dozen notes do not do justice to more. */
const MAX_DIGEST_PROMPT_TOKENS = 24_000;
const NOTES_OF_A_CHUNK = 12;
/** A merge is asked for this share of its notes. */
const MERGE_SHARE = 1 / 3;

/** Has the model read any number of messages, and reduce them to notes that fit a budget. */
export class Digester {
  private readonly budget: PromptBudget;
  private readonly chat: ChatLines;

  constructor(
    snapshot: Snapshot,
    private readonly queue: DigestQueue,
    maxPromptTokens: number,
  ) {
    this.budget = new PromptBudget(Math.min(maxPromptTokens, MAX_DIGEST_PROMPT_TOKENS));
    // Always dated, or a room's second day would change the prompts of its first.
    this.chat = new ChatLines(snapshot, 'en', true);
  }

  /** The model reads every word of the messages, a chunk at a time. */
  digest(messages: readonly SnapshotMessage[]): Promise<Digest> {
    return this.budget.fit((maxTokens) => {
      const capacity = capacityOf('digest', maxTokens);
      const lines = messages.flatMap((message) =>
        linesOf(message, this.chat, capacity).map((line) => ({
          seq: message.seq,
          line,
          tokens: lineTokens(line),
        })),
      );
      const requests = chunksOf(lines, capacity).map((chunk): DigestRequest => {
        const seqs = chunk.map(({ seq }) => seq);
        const asked = Math.min(NOTES_OF_A_CHUNK, Math.ceil(chunk.length / 4) + 2);
        const query = digestQuery(
          'digest',
          chunk.map(({ line }) => line),
          asked,
        );
        return {
          kind: 'digest',
          query,
          span: spanOf(seqs),
          citable: new Set(seqs),
          minNotes: 0,
          maxNotes: 2 * MAX_NOTES,
        };
      });
      return this.collect(requests, ({ citable, span }) =>
        extractiveNotes(
          messages.filter(({ seq }) => citable.has(seq)),
          span,
        ),
      );
    });
  }

  /** Merges the notes, in as many rounds as it takes for them to fit `budget` as `chat` writes them. */
  async condense(digest: Digest, chat: ChatLines, budget: number): Promise<Digest> {
    let { notes, gaps, failures } = digest;
    while (notes.length > 0 && tokensOf(notes.map((note) => chat.note(note))) > budget) {
      const round =
        notes.length > 1
          ? await this.budget.fit((maxTokens) => this.merge(notes, maxTokens))
          : { notes: [], gaps: notes.map(({ span }) => span), failures: 0 };
      notes = round.notes;
      gaps = [...gaps, ...round.gaps];
      failures += round.failures;
    }
    return { notes, gaps, failures };
  }

  /** Always leaves fewer notes. */
  private async merge(notes: readonly Note[], maxTokens: number): Promise<Digest> {
    const lines = notes
      .toSorted((a, b) => a.seq - b.seq)
      .map((note) => ({ note, seq: note.seq, tokens: lineTokens(this.chat.note(note)) }));
    const groups = chunksOf(lines, capacityOf('merge', maxTokens)).map((group) =>
      group.map(({ note }) => note),
    );

    const requests = groups
      .filter((group) => group.length > 1)
      .map((group) => {
        const asked = Math.min(MAX_NOTES, Math.ceil(group.length * MERGE_SHARE));
        return {
          kind: 'merge' as const,
          query: digestQuery(
            'merge',
            group.map((note) => this.chat.note(note)),
            asked,
          ),
          span: spanOf(group.flatMap(({ span }) => [span.from, span.to])),
          citable: new Set(group.flatMap(({ sources }) => sources)),
          minNotes: 1,
          maxNotes: Math.min(group.length - 1, 2 * asked),
          standIn: thinned(group, asked),
        };
      });
    const merged = await this.collect(requests, ({ standIn }) => standIn);
    return { ...merged, notes: [...merged.notes, ...groups.filter((group) => group.length === 1).flat()] };
  }

  private async collect<Request extends DigestRequest>(
    requests: readonly Request[],
    standInFor: (request: Request) => Note[],
  ): Promise<Digest> {
    const answers = await this.queue.notesFor(requests);
    const notes = requests.flatMap((request, index) => answers[index] ?? standInFor(request));
    const gaps = requests.filter((_request, index) => !answers[index]).map(({ span }) => span);
    return { notes, gaps, failures: gaps.length };
  }
}

function spanOf(seqs: readonly number[]): Span {
  return { from: Math.min(...seqs), to: Math.max(...seqs) };
}

function extractiveNotes(messages: readonly SnapshotMessage[], span: Span): Note[] {
  return tellingMessages(finalistsOf(messages), NOTES_OF_A_CHUNK).map(({ seq, sender_name, content }) => ({
    text: noteText(`${sender_name}: ${content}`),
    sources: [seq],
    isCause: false,
    seq,
    span,
  }));
}

/** Causes first, then notes from all along. */
function thinned(notes: readonly Note[], count: number): Note[] {
  const causes = evenly(
    notes.filter(({ isCause }) => isCause),
    count,
  );
  return [
    ...causes,
    ...evenly(
      notes.filter(({ isCause }) => !isCause),
      count - causes.length,
    ),
  ];
}
