import { read } from '#test/support/chat-exports/index.js';

const IPHONE = ['[LINE] 與陳班長的聊天記錄', '儲存日期： 2025/06/12 09:00', '', '2025/06/10（二）'];
const ANDROID = ['[LINE] 射出課的聊天記錄', '儲存日期：2025/6/12 09:00', '', '2025/6/10（週二）'];
const DESKTOP = '2025.06.10 星期二';

describe('a LINE export from a phone', () => {
  it('tells notices and placeholders from what people wrote', async () => {
    const result = await read([
      ...IPHONE,
      '上午12:05\t\t\u2068\u2068陳班長\u2069\u2069已收回訊息',
      '下午12:05\t陳班長\t[照片]',
      '下午01:00\t陳班長\t☎ 通話時間1:02',
      '下午01:01\t陳班長\t[照片] 這張\t看一下',
    ]);
    expect(result.said).toEqual([
      '2025-06-10 00:05||陳班長已收回訊息',
      '2025-06-10 12:05|陳班長|[照片]',
      '2025-06-10 13:00|陳班長|☎ 通話時間1:02',
      '2025-06-10 13:01|陳班長|[照片] 這張\t看一下',
    ]);
    expect(result.kinds).toEqual(['notice', 'photo', 'call', 'text']);
    expect(result.messages.map(({ line }) => line)).toEqual([5, 6, 7, 8]);
  });

  it.each([
    ['[LINE] 與陳班長的聊天記錄', '陳班長'],
    ['[LINE] 佐藤とのトーク履歴', '佐藤'],
    ['[LINE] Chat history in Line 2', 'Line 2'],
    ['Chat history with "Ann"', 'Ann'],
  ])('takes its title from %s', async (heading, title) => {
    expect(await read([heading, ...ANDROID.slice(1), '08:00\tAnn\tok'])).toMatchObject({
      title,
      unreadLines: [],
    });
  });

  it.each([
    ['a mark that is never closed', ['08:00\t甲\t"模具', '08:01\t乙\t管徑 5"'], ['"模具', '管徑 5"']],
    ['one quoted line', ['08:00\t甲\t"OK"'], ['"OK"']],
    ['inner marks that are not doubled', ['08:00\t甲\t"顯示 "E7"', '再試"'], ['顯示 "E7"\n再試']],
    [
      'a pasted chat',
      ['08:00\t甲\t"昨天：', '07:00\t乙\t好了"', '08:01\t乙\t對'],
      ['昨天：\n07:00\t乙\t好了', '對'],
    ],
  ])('reads %s', async (_, lines, texts) => {
    expect((await read([...IPHONE, ...lines])).messages.map(({ text }) => text)).toEqual(texts);
  });

  it('keeps the marks on Android, which adds none', async () => {
    expect((await read([...ANDROID, '08:00\t甲\t"一', '二"'])).said).toEqual([
      '2025-06-10 08:00|甲|"一\n二"',
    ]);
  });

  it('does not take a typed date for a new day', async () => {
    const { said } = await read([...ANDROID, '08:00\t甲\t保養日', '2025/7/1（週二）', '08:01\t乙\t好']);
    expect(said).toEqual(['2025-06-10 08:00|甲|保養日\n2025/7/1（週二）', '2025-06-10 08:01|乙|好']);
  });

  it('finds the days when the empty lines are gone', async () => {
    const { said } = await read(
      [...ANDROID, '08:00\t甲\t一', '2025/6/11（週三）', '09:00\t乙\t二'].filter(Boolean),
    );
    expect(said).toEqual(['2025-06-10 08:00|甲|一', '2025-06-11 09:00|乙|二']);
  });

  it('reports each line that it cannot read, and dates nothing by the wrong day', async () => {
    const { said, unreadLines } = await read([
      '07:00\t甲\t沒有日期',
      ...ANDROID.slice(2),
      '雜訊',
      '08:00\t甲\t一',
      '08:61\t甲\t二',
      '續',
      '08:02\t甲\t',
      '',
      '2025/2/30（週日）',
      '09:00\t甲\t三',
    ]);
    expect(said).toEqual(['2025-06-10 08:00|甲|一']);
    expect(unreadLines).toEqual([
      { line: 1, text: '07:00\t甲\t沒有日期', reason: 'no_date' },
      { line: 4, text: '雜訊', reason: 'not_a_message' },
      { line: 6, text: '08:61\t甲\t二\n續', reason: 'bad_time' },
      { line: 8, text: '08:02\t甲', reason: 'no_text' },
      { line: 11, text: '09:00\t甲\t三', reason: 'bad_time' },
    ]);
  });
});

describe('a LINE export from a desktop', () => {
  it('learns a name from a photo or a recall, and then asks nothing', async () => {
    const result = await read(
      [
        DESKTOP,
        '08:00 黃 Amy 二號機 卡料',
        '08:01 黃 Amy 圖片',
        '08:02 Tom Hsu 我 過去',
        '08:03 Tom Hsu已收回訊息',
        '08:04 已收回訊息',
        '08:05 黃 Amy 我已收回訊息',
        '08:06 Tom Hsu 巡檢表.xlsx',
        '08:07 Tom Hsu ',
        '第二行',
        '08:08 PM 收到',
      ],
      { filename: '[LINE]射出課.txt' },
    );
    expect(result.said.map((each) => each.slice(11))).toEqual([
      '08:00|黃 Amy|二號機 卡料',
      '08:01|黃 Amy|圖片',
      '08:02|Tom Hsu|我 過去',
      '08:03||Tom Hsu已收回訊息',
      '08:04||已收回訊息',
      '08:05|黃 Amy|我已收回訊息',
      '08:06|Tom Hsu|巡檢表.xlsx',
      '08:07|Tom Hsu|第二行',
      '08:08|PM|收到',
    ]);
    expect(result).toMatchObject({ format: 'line_desktop', title: '射出課', questions: [] });
    expect(result.messages[6]).toMatchObject({ placeholder: 'file', filename: '巡檢表.xlsx' });
  });

  it('asks where a name may end in two places, and follows the answer', async () => {
    const lines = [DESKTOP, '08:00 陳班長 LOT A1', '08:01 陳班長 LOT A2'];
    const { questions } = await read(lines);
    expect(questions).toMatchObject([
      { id: 'senders', candidates: [{ name: '陳班長' }, { name: '陳班長 LOT' }] },
    ]);

    const answered = await read(lines, { answers: { senders: ['陳班長'] } });
    expect(answered.said).toEqual(['2025-06-10 08:00|陳班長|LOT A1', '2025-06-10 08:01|陳班長|LOT A2']);
    expect(answered.questions).toEqual([]);
  });

  it('does not take a first line that ends in a space for a name', async () => {
    const { said } = await read([DESKTOP, '08:00 陳班長 停機了 ', '別重開']);
    expect(said).toEqual(['2025-06-10 08:00|陳班長|停機了\n別重開']);
  });

  it('keeps apart two people with one first name', async () => {
    const { messages } = await read([
      DESKTOP,
      ...['08:00 Tom Hsu 停了', '08:01 Tom Lin 來了', '08:02 Tom Hsu 快點', '08:03 Tom Lin 到了'],
    ]);
    expect(messages.map(({ sender }) => sender)).toEqual(['Tom Hsu', 'Tom Lin', 'Tom Hsu', 'Tom Lin']);
  });

  it('keeps typed times within their message, and says that it did', async () => {
    const typed = ['07:40 警報 E7', '07:41 警報 E8', '07:45 停機', '15:00 預計 復機'];
    const { said, questions } = await read([DESKTOP, '08:00 陳班長 經過：', ...typed, '08:01 陳班長 以上']);
    expect(said).toEqual([
      `2025-06-10 08:00|陳班長|經過：\n${typed.join('\n')}`,
      '2025-06-10 08:01|陳班長|以上',
    ]);
    expect(questions).toMatchObject([
      { candidates: [{ name: '警報', count: 2 }, { name: '預計' }], assumed: [] },
    ]);
  });

  it.each([
    ['a word of a log', '停了', ['13:40 警報 E7'], ['警報'], ['警報']],
    ['the same word twice', '停了', ['13:40 警報 E7', '13:41 警報 E8'], ['警報'], ['警報']],
    ['a word unlike a name', '停了', ['13:40 主軸 卡死', '13:45 WB-07 斷線'], ['主軸', 'WB-07'], []],
    ['names in a list', '排班：', ['13:40 林小禾 巡檢', '13:50 Ann 量測'], ['林小禾', 'Ann'], []],
  ])('asks about typed times that fit the clock: %s', async (_, first, typed, doubted, assumed) => {
    const lines = [DESKTOP, `13:40 陳班長 ${first}`, ...typed, '14:00 陳班長 以上', '14:01 王工 收到'];
    expect((await read(lines)).questions).toMatchObject([
      { id: 'not_senders', candidates: doubted.map((name) => ({ name })), assumed },
    ]);

    const kept = await read(lines, { answers: { not_senders: doubted } });
    expect(kept.said[0]).toBe(`2025-06-10 13:40|陳班長|${[first, ...typed].join('\n')}`);
    expect([kept.said.length, kept.questions]).toEqual([3, []]);

    const apart = await read(lines, { answers: { not_senders: [] } });
    expect([apart.said.length, apart.questions]).toEqual([3 + typed.length, []]);
  });

  it('does not doubt an odd name that sends a photo, or that the user has given', async () => {
    const lines = [DESKTOP, '08:00 陳班長 停了', '08:01 警報機器人 圖片', '08:02 維修課 收到'];
    const { messages, questions } = await read(lines, { answers: { senders: ['維修課'] } });
    expect([messages.map(({ sender }) => sender), questions]).toEqual([
      ['陳班長', '警報機器人', '維修課'],
      [],
    ]);
  });

  it('reads English, with twelve hours', async () => {
    const result = await read([
      '2025.06.10 Tuesday',
      '1:00 PM Ann Lee Photos',
      '1:01 PM Ann Lee unsent a message.',
    ]);
    expect(result.said).toEqual([
      '2025-06-10 13:00|Ann Lee|Photos',
      '2025-06-10 13:01||Ann Lee unsent a message.',
    ]);
  });

  it('reads TABs between the fields', async () => {
    const result = await read([DESKTOP, '08:00\t黃 Amy\t圖片', '2025.06.11 星期三', '09:00\t黃 Amy\t好 了']);
    expect(result.said).toEqual(['2025-06-10 08:00|黃 Amy|圖片', '2025-06-11 09:00|黃 Amy|好 了']);
    expect(result).toMatchObject({ format: 'line_desktop', kinds: ['photo', 'text'] });
  });
});
