import { read, zipOf } from '#test/support/chat-exports/index.js';

describe('a WhatsApp export', () => {
  it('from an iPhone gives its title, notices and attachments', async () => {
    const at = (minute: number) => `[13/06/2025, 2:0${minute}:30\u202fPM]`;
    const result = await read([
      `${at(0)} Line 2: \u200eMessages and calls are end-to-end encrypted.`,
      `${at(1)} Line 2: \u200eAnn added Bob`,
      `\u200e${at(2)} ~\u202fBob: \u200e<attached: 00000003-PHOTO.jpg>`,
      `\u200e${at(3)} \u202a+886 900 000 000\u202c: \u200evideo omitted`,
      `${at(4)} Ann: step 3 omitted`,
    ]);
    expect(result.title).toBe('Line 2');
    expect(result.kinds).toEqual(['notice', 'notice', 'photo', 'video', 'text']);
    expect(result.messages.map(({ sender }) => sender)).toEqual([
      null,
      null,
      'Bob',
      '+886 900 000 000',
      'Ann',
    ]);
    expect(result.messages[2]).toMatchObject({
      at: '2025-06-13T06:02:30.000Z',
      filename: '00000003-PHOTO.jpg',
    });
  });

  it('from Android keeps a caption as text, and a pasted chat in its message', async () => {
    const result = await read(
      [
        '6/13/25, 14:00 - Ann changed the subject to "Line 2: down"',
        '6/13/25, 14:01 - Ann: <Media omitted>',
        '6/13/25, 14:02 - Ann: IMG-01.jpg (file attached)',
        'the cracked pin',
        '6/13/25, 14:03 - Bob: see',
        '[6/12, 09:00] Carl: it rattles',
      ],
      { filename: 'WhatsApp Chat with Line 2.txt' },
    );
    expect(result).toMatchObject({
      title: 'Line 2',
      kinds: ['notice', 'other', 'text', 'text'],
      questions: [],
    });
    expect(result.messages[2]!.filename).toBe('IMG-01.jpg');
    expect(result.said[3]).toBe('2025-06-13 14:03|Bob|see\n[6/12, 09:00] Carl: it rattles');
  });

  it('is found in its zip, among the files that were sent', async () => {
    const zip = zipOf({
      'notes.txt': 'x',
      '_chat.txt': '[2025/6/13 下午2:00:00] 陳班長: 停機',
      'a.jpg': 'x',
    });
    expect((await read(zip)).said).toEqual(['2025-06-13 14:00|陳班長|停機']);
  });
});
