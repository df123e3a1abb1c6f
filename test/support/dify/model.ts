import type { ReportContent } from '#libs/contracts';

// A very small "model". It knows nothing but the prompt that it is sent, so what it writes shows what a prompt held.

export type PromptKind = 'report' | 'digest' | 'merge' | 'correction';

const MESSAGE_LINE = /^#(\d+) ((?:[\d-]{10} )?\d\d:\d\d) ([^"（(\n]*)[^"\n]*: (".*")$/gm;
const NOTE_LINE = /^\* [^[\n]*\[([#\d ]*)\][^"\n]*: (".*")$/gm;
const STATEMENT_LINE = /^\{"path":.*\}$/gm;
const CAUSE = /原因|導致|\bcaused?\b/i;
const HAN = /\p{Script=Han}/u;
const PASSAGE_CUES: Record<string, RegExp> = {
  containment: /扣留|隔離|\bon hold\b/i,
  occurrence_cause: CAUSE,
  escape_cause: /量不到|沒抓到/,
  corrective: /更換|\breplaced\b/i,
};
const MAX_EVENTS = 8;

const WORDS = {
  chinese: {
    began: '事件起於：',
    latest: '最新消息：',
    says: '：',
    nothing: '沒有可引用的訊息',
    roles: ['事件發起人', '處理人員'],
    copy: (text: string) => (HAN.test(text) ? text : `「${text}」`),
  },
  english: {
    began: 'It began with: ',
    latest: 'The latest word: ',
    says: ': ',
    nothing: 'There is no message to quote',
    roles: ['Reporter', 'Responder'],
    copy: (text: string) => (HAN.test(text) ? `“${text}”` : text),
  },
};

export function kindOf(query: string): PromptKind {
  const instructions = query.split('\n<incident_data>\n')[0]!;
  if (instructions.includes('{"corrections"')) return 'correction';
  if (!instructions.includes('{"notes"')) return 'report';
  return instructions.startsWith('Merge') ? 'merge' : 'digest';
}

export function answerFor(query: string): string {
  const write = { report: reportFor, digest: digestFor, merge: digestFor, correction: correctionsFor };
  return JSON.stringify(write[kindOf(query)](query));
}

/**
 * A valid report that quotes the query's own `#seq` lines, so a test can follow a message into the document.
 * It cannot translate: what is in the other language goes in quotation marks.
 */
export function reportFor(query: string): ReportContent {
  const words = /^## Conversation$/m.test(query) ? WORDS.english : WORDS.chinese;
  const copied = <Said extends { content: string }>(one: Said) => ({
    ...one,
    content: words.copy(one.content),
  });
  const said = messagesIn(query).map(copied);
  const nothing = { content: words.nothing, sources: [] };
  const [first, last] = [said.at(0) ?? nothing, said.at(-1) ?? nothing];
  const events = spread(said, MAX_EVENTS);
  const steps = [
    ...notesIn(query)
      .filter(({ content }) => CAUSE.test(content))
      .map(copied),
    ...events,
  ];
  const status = /^(?:狀態：|Status: )(resolved|archived)/m.exec(query)?.[1] as
    'resolved' | 'archived' | undefined;

  return {
    summary: { content: words.began + first.content, sources: first.sources },
    timeline: {
      events: events.map(({ time, name, content, sources }) => ({
        time,
        description: name + words.says + content,
        sources,
      })),
    },
    participants: {
      members: [...new Set(said.map(({ name }) => name))].map((name, index) => ({
        name,
        role: words.roles[Math.min(index, 1)]!,
      })),
    },
    resolution_process: {
      content: steps.map(({ content }) => content).join('\n'),
      sources: [...new Set(steps.flatMap(({ sources }) => sources))],
    },
    current_status: { status: status ?? 'active', description: words.latest + last.content },
    final_resolution: status
      ? { has_resolution: true, content: last.content, sources: last.sources }
      : { has_resolution: false, content: '', sources: [] },
    ...passagesFor(query, said),
  };
}

/** For each passage that the format shows, the last message with a word that suits it. */
function passagesFor(query: string, said: { content: string; sources: number[] }[]) {
  const shown = /^"passages":\{(.*?)\}\}$/ms.exec(query.split('\n<incident_data>\n')[0]!)?.[1];
  if (!shown) return {};
  const passages = [...shown.matchAll(/"(\w+)":\{/g)].map(([, key]) => {
    const { content = '', sources = [] } =
      said.findLast((one) => PASSAGE_CUES[key!]?.test(one.content)) ?? {};
    return [key, { content, sources }];
  });
  return { passages: Object.fromEntries(passages) };
}

/** As many notes as were asked for: the lines that name a cause, then others from all along. */
function digestFor(query: string) {
  const most = Number(/at most (\d+) notes\.$/.exec(query)![1]);
  const lines = [...messagesIn(query), ...notesIn(query)].map(({ content, sources }) => ({
    text: [...content].slice(0, 100).join(''),
    sources,
    cause: CAUSE.test(content),
  }));
  const causes = lines.filter(({ cause }) => cause).slice(0, most);
  const others = lines.filter(({ cause, text }) => !cause && /[\p{L}\p{N}]/u.test(text));
  return { notes: [...causes, ...spread(others, most - causes.length)] };
}

/** Replaces each missing value by one of the same shape, from a cited message if it can. Otherwise it gives up. */
function correctionsFor(query: string) {
  const corrections = (query.match(STATEMENT_LINE) ?? []).flatMap((line) => {
    const { path, missing, sources = [], ...fields } = JSON.parse(line);
    const isCited = (message: { sources: number[] }) => Number(sources.includes(message.sources[0]));
    const messages = messagesIn(query).sort((a, b) => isCited(b) - isCited(a));
    let wording = JSON.stringify({ ...fields, problem: undefined });
    const cited = new Set<number>(messages.filter(isCited).flatMap((message) => message.sources));
    for (const value of missing as string[]) {
      const shape = new RegExp(value.replace(/[^\p{L}\d]/gu, '\\$&').replace(/\d/g, '\\d'));
      const holder = messages.find(({ time, content }) => shape.test(`${content} ${time}`));
      if (!holder) return [];
      wording = wording.replaceAll(value, shape.exec(`${holder.content} ${holder.time}`)![0]);
      cited.add(holder.sources[0]!);
    }
    return missing.length > 0 ? [{ path, ...JSON.parse(wording), sources: [...cited] }] : [];
  });
  return { corrections };
}

/** A clipped line has lost its closing quote, and is passed over. */
function textOf(quoted: string): string {
  try {
    return JSON.parse(quoted);
  } catch {
    return '';
  }
}

function messagesIn(query: string) {
  return [...query.matchAll(MESSAGE_LINE)]
    .map(([, seq, time = '', name = '', text = '']) => ({
      sources: [Number(seq)],
      time,
      name: name.trim(),
      content: textOf(text),
    }))
    .filter(({ name, content }) => name !== '' && content !== '');
}

function notesIn(query: string) {
  return [...query.matchAll(NOTE_LINE)].map(([, cited = '', text = '']) => ({
    sources: (cited.match(/\d+/g) ?? []).map(Number),
    content: textOf(text),
  }));
}

function spread<Item>(items: Item[], most: number): Item[] {
  return items.filter((_item, index) => most > 0 && index % Math.ceil(items.length / most) === 0);
}
