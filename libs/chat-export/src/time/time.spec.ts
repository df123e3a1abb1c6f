import { read } from '#test/support/chat-exports/index.js';

const table = (...stamps: string[]) => ['time\tspeaker\ttext', ...stamps.map((stamp) => `${stamp}\tAnn\tok`)];
const timesOf = ({ said }: { said: string[] }) => said.map((each) => each.slice(0, 16));

describe('a time', () => {
  it.each([
    '2025-03-04 20:10',
    '2025-03-04T12:10:00Z',
    '2025-03-04T21:10:00.000+09:00',
    '2025-03-04 07:10:00 -0500',
    '2025/3/4 下午 08:10:00',
    '2025/3/4下午8:10',
    '2025/3/4 08:10 下午',
    '2025/3/4 (週二) 晚上8:10',
    '２０２５／０３／０４　２０：１０',
    '2025年3月4日20時10分',
    '114/03/04 20:10',
    '114.3.4 20:10',
    '0114/03/04 20:10',
    '1140304 20:10',
    '民國 114 年 3 月 4 日 下午8點10分',
    '4 Mar 2025 8:10 pm',
    'Tuesday, March 4, 2025 at 8:10 PM',
    '04-Mar-25 20:10',
    '20:10 2025/3/4',
    '20250304201000',
    '1741090200',
    '1741090200000',
    '45720.8402777778',
  ])('is read from %s', async (stamp) => {
    expect(await read(table(stamp))).toMatchObject({
      messages: [{ at: '2025-03-04T12:10:00.000Z' }],
      questions: [],
    });
  });

  it.each([
    '2025-02-30 08:00',
    '0001-01-01 00:00',
    '01/01/0000 00:00',
    '2025-03-04 25:00',
    '2025-03-04 上午13:00',
    '2025-03-04',
    'soon',
    '',
    '08:10-08:30',
  ])('is not made up from "%s"', async (stamp) => {
    const { messages, unreadLines } = await read(table('2025-03-01 08:00', stamp));
    expect(messages).toHaveLength(1);
    expect(unreadLines).toMatchObject([{ line: 3, reason: 'bad_time' }]);
  });

  it('keeps its place in the hour that the clocks repeat', async () => {
    const { messages } = await read(table('2025-10-26 02:50', '2025-10-26 02:05'), {
      timeZone: 'Europe/Berlin',
    });
    expect(messages.map(({ at }) => at)).toEqual(['2025-10-26T00:50:00.000Z', '2025-10-26T01:05:00.000Z']);
  });
});

describe('day and month', () => {
  const either = table('03/04/2025 08:00', '03/05/2025 08:00');

  it('are asked about when the file allows both orders', async () => {
    expect((await read(either)).questions).toEqual([
      {
        type: 'choice',
        id: 'date_order',
        sample: '03/04/2025',
        options: [
          { value: 'month_first', example: '2025-03-04' },
          { value: 'day_first', example: '2025-04-03' },
        ],
        assumed: 'month_first',
      },
    ]);
  });

  it('follow the answer, if it fits', async () => {
    const result = await read(either, { answers: { date_order: 'day_first' } });
    expect(timesOf(result)).toEqual(['2025-04-03 08:00', '2025-05-03 08:00']);
    await expect(read(either, { answers: { date_order: 'minguo' } })).rejects.toMatchObject({
      code: 'export_answer_invalid',
      details: { choices: 'day_first, month_first' },
    });
  });

  it.each([
    ['a later date', ['03/04/2025 08:00', '13/04/2025 08:00']],
    ['the weekday', ['Thu, 03/04/2025 08:00']],
    ['a year that stays', ['03/04/25 08:00', '13/04/25 08:00']],
  ])('are settled by %s', async (_, stamps) => {
    const result = await read(table(...stamps));
    expect([timesOf(result)[0], result.questions]).toEqual(['2025-04-03 08:00', []]);
  });

  it('leave open whether 99 is a Minguo year', async () => {
    expect((await read(table('99/03/04 08:00'))).questions).toMatchObject([
      { options: [{ example: '1999-03-04' }, { value: 'minguo', example: '2010-03-04' }] },
    ]);
  });
});

describe('a file without full dates', () => {
  it('asks for the first day, proposing the one in its name, and runs on past midnight', async () => {
    const result = await read(table('23:58', '00:05'), { filename: '停機 114.03.04.tsv' });
    expect(result.questions).toMatchObject([{ id: 'start_date', assumed: '2025-03-04' }]);
    expect(timesOf(result)).toEqual(['2025-03-04 23:58', '2025-03-05 00:05']);
  });

  it('takes the year from the answer, and runs on past New Year', async () => {
    const result = await read(table('12/31 23:58', '1/1 00:05'), { answers: { start_date: '2023-12-31' } });
    expect([timesOf(result), result.questions]).toEqual([['2023-12-31 23:58', '2024-01-01 00:05'], []]);
  });
});
