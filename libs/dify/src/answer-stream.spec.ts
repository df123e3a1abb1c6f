import { Readable } from 'node:stream';
import fc from 'fast-check';
import { AnswerStream } from './answer-stream.js';

const frame = (event: object) => `data: ${JSON.stringify(event)}\n\n`;
const END = frame({ event: 'message_end' });

const deltas = fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('\n\n', 'data: ', '停機')));
const noise = fc.constantFrom(
  '',
  'event: ping\n\n',
  ': comment\n\n',
  frame({ event: 'reasoning_chunk', data: { reasoning: '想一想' } }),
  frame({ event: 'from_a_later_release', answer: 'not part of the answer', data: 7 }),
);

function streamOf(answers: string[], between: string) {
  return answers.map((answer) => between + frame({ event: 'message', answer })).join('') + END;
}

function read(text: string, chunkLength = text.length) {
  const chunks = text.match(new RegExp(`[^]{1,${chunkLength || 1}}`, 'g')) ?? [];
  return new AnswerStream('chat').read(Readable.from(chunks));
}

describe('AnswerStream', () => {
  it('gives the same text wherever the network splits the stream, and whatever lies between', async () => {
    const lineEnd = fc.constantFrom('\n', '\r\n');
    await fc.assert(
      fc.asyncProperty(
        deltas,
        noise,
        lineEnd,
        fc.integer({ min: 1, max: 90 }),
        async (answers, between, eol, size) => {
          const answer = await read(streamOf(answers, between).replaceAll('\n', eol), size);

          expect(answer.text).toBe(answers.join(''));
        },
      ),
    );
  });

  it('never takes the beginning of a stream for a whole answer', async () => {
    await fc.assert(
      fc.asyncProperty(deltas, noise, fc.nat(), async (answers, between, cut) => {
        const whole = streamOf(answers, between);

        await expect(read(whole.slice(0, cut % whole.length))).rejects.toMatchObject({ fault: 'transient' });
      }),
    );
  });

  it('fails on a damaged frame instead of leaving a gap in the text', async () => {
    const stream = `${frame({ event: 'message', answer: 'LOT A23' })}data: {"event":"mess\n\n${END}`;

    await expect(read(stream)).rejects.toMatchObject({ fault: 'transient' });
  });

  it('does not wait for the connection to close once the answer is over', async () => {
    const open = new Readable({ encoding: 'utf8', read: () => undefined });
    open.push(streamOf(['完成'], ''));

    expect((await new AnswerStream('chat').read(open)).text).toBe('完成');
  });
});
