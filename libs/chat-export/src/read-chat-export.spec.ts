import { EXPORT_LIMITS, LIMITS } from '#libs/contracts';
import { read, save, workbookOf, zipOf } from '#test/support/chat-exports/index.js';

const chat = (text: string) => `2025/6/10 08:00 - Ann: ${text}\n`;
const compoundFile = (stream: string) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), save(stream, 'utf-16le')!]);

describe('an encoding', () => {
  it.each([
    ['big5', '三號機停了，請設備課過來看一下'],
    ['gb18030', '三号机停了，请设备科过来看一下'],
    ['shift_jis', '三号機が止まりました。確認してください'],
    ['windows-1252', 'Störung an Presse 3 – 85 °C, Müller prüft'],
  ])('is recognised as %s', async (encoding, text) => {
    expect(await read(save(chat(text), encoding)!)).toMatchObject({
      encoding,
      messages: [{ text }],
      questions: [],
    });
  });

  it('is asked about when too little text tells', async () => {
    const bytes = save(chat('好'), 'gb18030')!;
    expect((await read(bytes)).questions).toMatchObject([
      { id: 'encoding', options: expect.arrayContaining([{ value: 'gb18030', example: '好' }]) },
    ]);
    expect((await read(bytes, { answers: { encoding: 'gb18030' } })).messages).toMatchObject([
      { text: '好' },
    ]);
  });

  it('is asked about when it is none that we know', async () => {
    const { questions } = await read(save(chat('Линия остановлена, нужен механик'), 'windows-1251')!);
    expect(questions).toMatchObject([{ id: 'encoding' }]);
  });

  it('stays UTF-8 when the file is cut in a character, and the damage is reported', async () => {
    expect(await read(Buffer.from(chat('三號機停了')).subarray(0, -2))).toMatchObject({
      messages: [{ text: '三號機停\ufffd' }],
      unreadLines: [{ line: 1, reason: 'damaged_text' }],
    });
  });
});

it('splits a text that is too long for one message, between characters', async () => {
  const text = `x${'😀'.repeat(LIMITS.messageLength / 2)}`;
  expect((await read(chat(text))).messages.map((message) => message.text)).toEqual([text.slice(0, -2), '😀']);
});

it('splits a long text of many lines at a line end', async () => {
  const lines = ['a', 'b', 'c'].map((letter) => letter.repeat(9000));
  expect((await read(chat(lines.join('\n')))).messages).toMatchObject([
    { line: 1, sender: 'Ann', text: lines.slice(0, 2).join('\n') },
    { line: 3, sender: 'Ann', text: lines[2] },
  ]);
});

it.each<[string, string, () => Buffer | string]>([
  ['nothing', 'export_empty', () => '\ufeff \n'],
  ['a LINE header alone', 'export_empty', () => '[LINE] 甲的聊天記錄\n儲存日期：2025/6/12 09:00\n'],
  ['prose', 'export_not_a_chat', () => '會議紀錄\n下午 3:00 開始，討論良率。'],
  [
    'a picture',
    'export_not_a_chat',
    () => Buffer.from('89504e470d0a1a0a0000000d49484452000000010000', 'hex'),
  ],
  ['a Word file', 'export_not_a_chat', () => zipOf({ 'word/document.xml': '<a/>' })],
  ['only impossible dates', 'export_unreadable', () => '2025/13/13 08:00 - Ann: ok'],
  ['an .xls', 'export_old_office_file', () => compoundFile('Workbook')],
  ['an encrypted workbook', 'export_password_protected', () => compoundFile('EncryptedPackage')],
  ['half a workbook', 'export_damaged', () => workbookOf([{ rows: [['a']] }]).subarray(0, 300)],
  ['two chats in a zip', 'export_several_chats', () => zipOf({ 'a.txt': chat('a'), 'b.txt': chat('b') })],
  ['one byte too many', 'export_too_large', () => Buffer.alloc(EXPORT_LIMITS.bytes + 1)],
  ['millions of empty lines', 'export_too_many_lines', () => '\n'.repeat(2_000_001)],
  [
    'one message too many',
    'export_too_many_messages',
    () => `2025/6/10（週二）\n${'08:00\tA\tx\n'.repeat(EXPORT_LIMITS.messages + 1)}`,
  ],
  [
    'a zip that unpacks too large',
    'export_unpacks_too_large',
    () => zipOf({ 'a.txt': Buffer.alloc(EXPORT_LIMITS.bytes + 1) }),
  ],
  [
    'a workbook with an endless cell',
    'export_damaged',
    () =>
      workbookOf([{ rows: [] }], { 'xl/strings.xml': `<sst><si><t>${'x'.repeat(2_000_000)}</t></si></sst>` }),
  ],
])('refuses %s with %s', async (_, code, file) => {
  await expect(read(file())).rejects.toMatchObject({ code });
});
