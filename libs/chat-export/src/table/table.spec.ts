import { read, workbookOf } from '#test/support/chat-exports/index.js';

const AT = '2025-06-10 08:00';
const HEADER = ['時間', '發言人', '內容'];

describe('a table', () => {
  it.each([
    ['other columns, in any order', ['id,Message,備註,Sender Name,Sent_At', `7,停機,x,陳,${AT}`]],
    ['headings in two languages', ['時間 Time,發言人/Speaker, 內容（必填）', `${AT},陳,停機`]],
    ['a zone in its heading', ['time (UTC),speaker,text', '2025-06-10 00:00,陳,停機']],
    ['a full-width zone', ['時間（ＵＴＣ＋９）,發言人,內容', '2025-06-10 09:00,陳,停機']],
    ['a spaced zone', ['time (GMT − 5),speaker,text', '2025-06-09 19:00,陳,停機']],
    ['a header in two rows', ['時間,訊息,', ',發言人,內容', `${AT},陳,停機`]],
    ['a header in each language', [HEADER.join(), 'Time,Speaker,Text', `${AT},陳,停機`]],
    ["Excel's hint", ['sep=;', 'time;speaker;text', `${AT};陳;停機`]],
    ['spaces after its commas', ['time, speaker, text', `${AT}, "陳", "停機"`]],
    ['a row for the date', ['時間,發言人,內容', '114年6月10日,,', '08:00,陳,停機']],
    ['a time column that holds something else', ['日期,time,speaker,text', `${AT},055:50:05,陳,停機`]],
  ])('is read with %s', async (_, lines) => {
    expect(await read(lines)).toMatchObject({ said: [`${AT}|陳|停機`], unreadLines: [], questions: [] });
  });

  it('reports every other row, by the line on which it starts', async () => {
    const result = await read([
      '射出課紀錄',
      '匯出者,陳',
      '',
      HEADER.join(),
      `${AT},陳,"一`,
      '',
      '二"',
      `${AT},陳,三,四`,
      `${AT},陳,`,
      `${AT},${'名'.repeat(101)},五`,
      '合計,,4',
      `${AT},,系統維護`,
    ]);
    expect(result).toMatchObject({ title: '射出課紀錄', said: [`${AT}|陳|一\n\n二`, `${AT}||系統維護`] });
    expect(result.messages.map(({ line }) => line)).toEqual([5, 12]);
    expect(result.unreadLines.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
      '2 not_a_message',
      '8 extra_cells',
      '9 no_text',
      '10 long_sender',
      '11 bad_time',
    ]);
  });

  it.each([
    [',明細,', 'chat', [1]],
    ['對話,,', 'chat', [1]],
    ['射出課紀錄,,', '射出課紀錄', []],
  ])('with %s over its header is called %s', async (above, title, unread) => {
    const result = await read([above, HEADER.join(), `${AT},陳,停機`], { filename: 'chat.csv' });
    expect(result).toMatchObject({
      title,
      said: [`${AT}|陳|停機`],
      unreadLines: unread.map((line) => ({ line })),
    });
  });

  it('is turned round when the newest row comes first', async () => {
    const { messages } = await read([
      HEADER.join(),
      ...[3, 2, 1].map((day) => `2025-06-0${day} 08:00,陳,${day}`),
    ]);
    expect(messages.map(({ text }) => text)).toEqual(['1', '2', '3']);
  });

  it.each([
    ['no header', [`${AT},三號機又停了,陳`], { sender_column: '#3' }],
    ['a heading that we do not know', ['時間,內容,值班', `${AT},三號機又停了,陳`], { sender_column: '值班' }],
  ])('with %s asks which column is which', async (_, lines, answers) => {
    expect((await read(lines)).questions).toMatchObject([
      { id: 'sender_column', assumed: answers.sender_column },
    ]);
    expect(await read(lines, { answers })).toMatchObject({ said: [`${AT}|陳|三號機又停了`], questions: [] });
  });

  it.each([
    ['export_no_time_column', ['speaker,text', 'Ann,ok']],
    ['export_no_sender_column', ['time,text,qty', `${AT},ok,5`]],
    ['export_no_text_column', ['time,speaker', `${AT},Ann`]],
    ['export_empty', [HEADER.join()]],
  ])('is refused with %s', async (code, lines) => {
    await expect(read(lines)).rejects.toMatchObject({ code });
  });

  it.each(['好', '顯示 "E7" 了'])('never lets an open quotation mark swallow the row "%s"', async (text) => {
    const rows = [HEADER, [AT, '陳', '"模具'], [AT, '林', text]];
    await expect(read(rows.map((row) => row.join()))).rejects.toMatchObject({
      code: 'export_broken_quote',
      details: { line: 2 },
    });
    expect((await read(rows.map((row) => row.join('\t')))).said).toEqual([
      `${AT}|陳|"模具`,
      `${AT}|林|${text}`,
    ]);
  });

  it('as JSON Lines reports a broken line, and gives only text that can be stored', async () => {
    const row = (text: string) => JSON.stringify({ ts: AT, user: { name: 'Ann' }, text });
    const { said, unreadLines } = await read(['{"ts":', `${row('a \r\nb')},`, '[1]', row('c\0\ud800')]);
    expect(said).toEqual([`${AT}|Ann|a\nb`, `${AT}|Ann|c\ufffd`]);
    expect(unreadLines.map(({ reason }) => reason)).toEqual(['bad_json', 'bad_json', 'damaged_text']);
  });
});

describe('a workbook', () => {
  const clock = new Date('2025-06-10T08:00Z');
  const chat = (text: string) => [HEADER, [clock, '陳', text]];

  it('asks which sheet, among the visible ones that hold a conversation', async () => {
    const file = workbookOf([
      { name: '封面', rows: [['報告']] },
      { name: '舊', rows: chat('零'), hidden: true },
      { name: '日班', rows: chat('一') },
      { name: '夜班', rows: chat('二') },
    ]);
    expect((await read(file)).questions).toMatchObject([
      { id: 'sheet', options: [{ value: '日班' }, { value: '夜班' }] },
    ]);
    expect((await read(file, { answers: { sheet: '夜班' } })).said).toEqual([`${AT}|陳|二`]);
  });

  it('gives a merged name to each of its rows', async () => {
    const rows = [...chat('一'), [clock, null, 0.1 + 0.2], [clock, null, '三']];
    const { said } = await read(workbookOf([{ rows, merged: ['B2:B3'] }]));
    expect(said).toEqual([`${AT}|陳|一`, `${AT}|陳|0.3`, `${AT}||三`]);
  });

  it('keeps a typed percentage one', async () => {
    const cell = (text: string) => `<c t="str"><v>${text}</v></c>`;
    const rows = [HEADER.map(cell).join(''), `${cell(AT)}${cell('陳')}<c s="0"><v>0.957</v></c>`];
    const file = workbookOf([{ rows: [] }], {
      'xl/sheet0.xml': `<sheetData>${rows.map((row) => `<row>${row}</row>`).join('')}</sheetData>`,
      'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="10"/></cellXfs></styleSheet>',
    });
    expect((await read(file)).said).toEqual([`${AT}|陳|95.7%`]);
  });

  it('shows cells as Excel does: rich text, leading zeros, Minguo dates counted from 1904', async () => {
    const text = (runs: string) => `<x:c t="inlineStr"><x:is>${runs}</x:is></x:c>`;
    const header = ['日期', ...HEADER].map((name) => text(`<x:t>${name}</x:t>`)).join('');
    const numbers = [44_356, 1 / 3, 42]
      .map((value, index) => `<x:c s="${index}"><x:v>${value}</x:v></x:c>`)
      .join('');
    const rich = text(
      '<x:r><x:t>停_x000D_\n</x:t></x:r><x:r><x:t>機</x:t></x:r><x:rPh><x:t>キ</x:t></x:rPh>',
    );
    const file = workbookOf([{ rows: [] }], {
      'xl/workbook.xml':
        '<workbook><workbookPr date1904="1"/><sheets><sheet name="a" r:id="sheet0"/></sheets></workbook>',
      'xl/sheet0.xml': `<x:sheetData><x:row>${header}</x:row><x:row r="1048576">${numbers}${rich}</x:row></x:sheetData>`,
      'xl/styles.xml': `<styleSheet>
        <numFmts><numFmt numFmtId="176" formatCode="[$-404]e/m/d;@"/><numFmt numFmtId="177" formatCode="0000"/></numFmts>
        <cellXfs><xf numFmtId="176"/><xf numFmtId="20"/><xf numFmtId="177"/></cellXfs></styleSheet>`,
    });
    expect(await read(file)).toMatchObject({ said: [`${AT}|0042|停\n機`], messages: [{ line: 1_048_576 }] });
  });
});
