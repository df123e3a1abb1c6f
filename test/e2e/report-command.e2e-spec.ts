import { cp, mkdir, mkdtemp, readdir, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { Command, run, type Settings } from '#test/support/command.js';
import { DIFY_ERRORS, type DifyStandIn, replies, startDifyStandIn } from '#test/support/dify/index.js';
import { readDocx } from '#test/support/docx.js';
import { eventually } from '#test/support/eventually.js';
import { formOf, lines } from '#test/support/forms/index.js';
import { picture } from '#test/support/pictures.js';

let dify: DifyStandIn;
let withDify: Settings;
let folder: string;

beforeAll(async () => {
  dify = await startDifyStandIn();
  withDify = { DIFY_BASE_URL: dify.baseUrl, DIFY_API_KEY: dify.apiKey };
});
beforeEach(async () => {
  dify.reset();
  folder = await realpath(await mkdtemp(join(tmpdir(), 'task-reporter-report-')));
  await cp('examples', folder, { recursive: true });
});
afterEach(() => rm(folder, { recursive: true }));
afterAll(() => dify.close());

const report = (args: string[], settings: Settings = {}) => run(['report', ...args], folder, settings);
const put = (name: string, content: string | Buffer) => writeFile(join(folder, name), content);
const textIn = (name: string) => readFile(join(folder, name), 'utf8');
const wordIn = async (name: string) => readDocx(await readFile(join(folder, name)));

describe("the README's example", () => {
  it('gives a Word report with its photos, claims nothing that the export lacks, and leaves nothing else', async () => {
    const { code, output } = await report(['chat.txt', '--photos', 'photos', '-o', 'report.docx']);
    const { text, images } = await wordIn('report.docx');

    expect([code, ...output.trimEnd().split('\n')]).toEqual([
      0,
      'Reading the export...',
      'LINE (phone): 24 messages from 4 senders, 2025-03-04 09:02 to 2025-03-04 14:03',
      'Reading the photos...',
      '3 photos: 2 placed by capture time, 1 shown without a sender or time',
      'Picking out the key messages...',
      expect.stringMatching(/^Written without AI: \d+ statements checked against the chat$/),
      'Assembling the document...',
      `The report: ${join(folder, 'report.docx')}`,
    ]);
    expect(text).toMatch(/^生產線異常處理報告 - IM-03 短射（虛構範例）\n[^]*原因：「螺桿止逆環磨損裂開/);
    expect(text).toMatch(/IM-03 已停機[^]*FC2503-12 全檢完成：583 件放行，57 件報廢/);
    expect(images).toHaveLength(3);
    expect(text).toContain('圖 1：IMG_2041.jpg\n周佩珊，2025-03-04 09:15，依拍攝時間對應');
    expect(text).toContain('圖 3：good-part.jpg\n傳送者與時間不明');
    expect(text).not.toMatch(/嚴重程度|事件類型|事件編號|建立者|匯入者|發起人|生成者|便當|貼圖/);
    expect((await readdir(folder)).sort()).toEqual(['chat.txt', 'photos', 'report.docx']);
  });

  it('takes a template, a language, a span and the facts of the incident', async () => {
    const { output } = await report([
      ...['chat.txt', '--photos', 'photos', '--template', '8D', '--language', 'en', '--title', 'Short shots'],
      ...['--from', '2025-03-04 09:16', '--to', '2025-03-04 12:40', '--resolution', 'New check ring fitted'],
      ...[
        '--lot',
        'ＦＣ2503-12',
        '--lot',
        'FC2503-13',
        '--severity',
        'high',
        '--number',
        'QA-77',
        '--author',
        'Mei',
      ],
    ]);
    const { text, images } = await wordIn('chat.docx');

    expect(text).toMatch(
      /^8D Report - Short shots\n[^]*QA-77\nRequester\nMei\nStatus\nResolved\nSeverity\nHigh/,
    );
    expect(text).toMatch(/FC2503-12\s+FC2503-13[^]*Cause of escape\n.*沒有設下限[^]*New check ring fitted/);
    expect(text).not.toMatch(/右上角缺料|583|IMG_2041|still open/);
    expect([images.length, output]).toEqual([2, expect.stringContaining('1 file left out')]);
  });

  it("comes out on the plant's form", async () => {
    await put('form.docx', formOf(lines('表單 QR-08', '{{summary}}', '{{photos}}')));
    await report(['chat.txt', '--photos', 'photos', '--form', 'form.docx']);
    const { text, images } = await wordIn('chat.docx');

    expect(text).toMatch(/表單 QR-08\n[^]*止逆環磨損裂開/);
    expect(images).toHaveLength(3);
  });

  it('reads the same as Notepad saves it in Big5, from where npm was run', async () => {
    await mkdir(join(folder, '桌面'));
    await put('桌面/對話 1.txt', iconv.encode((await textIn('chat.txt')).replaceAll('\n', '\r\n'), 'big5'));
    const underNpm = { npm_lifecycle_event: 'task-reporter', INIT_CWD: join(folder, '桌面') };
    await report(['對話 1.txt', '--photos', '../photos', '-o', 'big5.md'], underNpm);
    await report(['chat.txt', '--photos', 'photos', '-o', 'clean.md']);
    const undated = async (name: string) => (await textIn(name)).replace(/生成時間.*/, '');

    expect(await undated('桌面/big5.md')).toBe(await undated('clean.md'));
  });
});

describe('an export', () => {
  const WHATSAPP = [
    '03/04/2025, 08:10 - Ann: Line 2 has stopped, the conveyor is jammed',
    '03/04/2025, 08:12 - Bob: IMG-20250403-WA0001.jpg (file attached)',
    'The drive belt is torn',
    '03/04/2025, 08:13 - Ann: STK-20250403-WA0002.webp (file attached)',
    '03/04/2025, 08:40 - Bob: Replaced the belt, running again',
  ].join('\n');

  it('that can be read in two ways stops with the options, and goes on with one', async () => {
    await put('wa.txt', WHATSAPP);
    await put('IMG-20250403-WA0001.jpg', await picture().jpeg().toBuffer());
    await put('STK-20250403-WA0002.webp', await picture().webp().toBuffer());
    const args = ['wa.txt', '--photos', '.', '--language', 'en'];
    const asked = await report(args);

    expect([asked.code, await readdir(folder)]).toEqual([1, expect.not.arrayContaining(['wa.docx'])]);
    expect(asked.output).toMatch(/--date-order day_first .*2025-04-03/);
    expect(asked.output).toMatch(/--date-order month_first .*2025-03-04/);

    const answered = await report([...args, '--date-order', 'day_first']);
    expect(answered.output).toContain('1 photo: 1 placed by file name');
    expect(answered.output).not.toContain('wa.txt');
    expect((await wordIn('wa.docx')).text).toContain(
      'Figure 1: The drive belt is torn\nBob, 2025-04-03 08:12',
    );
  });

  it('with a typed time asks whether that is a message', async () => {
    await put('typed.txt', '2025.03.03 星期一\n13:40 陳班長 停機了\n13:40 警報 E7\n');

    expect((await report(['typed.txt'])).output).toContain('Most likely: --not-sender 警報');
    expect((await report(['typed.txt', '--not-sender', '警報'])).output).toContain('1 message from 1 sender');
  });

  it('whose names have spaces asks for them', async () => {
    await put('pc.txt', '2025.03.03 星期一\n23:52 吳 Kevin 三號機停了\n23:53 吳 Kevin 先別重開\n');

    expect((await report(['pc.txt'])).output).toContain('Most likely: --sender "吳 Kevin"');
    await report(['pc.txt', '--sender', '吳 Kevin']);
    expect((await wordIn('pc.docx')).text).toContain('吳 Kevin：「三號機停了」');
  });

  it('is read in the time zone given, as is a camera unless it names its own', async () => {
    const camera = { DateTimeOriginal: '2025:03:04 11:46:00', OffsetTimeOriginal: '+08:00' };
    await put('photos/IMG_0877.jpg', await picture().withExif({ IFD2: camera }).jpeg().toBuffer());
    await report(['chat.txt', '--photos', 'photos', '--time-zone', 'Asia/Bangkok', '-o', 'r.md']);

    expect(await textIn('r.md')).toMatch(
      /Asia\/Bangkok[^]*2041.jpg（周佩珊，2025-03-04 09:15[^]*0877.jpg（許文凱，2025-03-04 10:47/,
    );
  });

  it('still gives a report when lines and photos cannot be read, and names each', async () => {
    await put(
      'chat.csv',
      '時間,發言人,內容\n2025-03-04 08:10,林,三號線停機\n昨天,陳,\u001b[2J換了軸承\n2025-03-04 08:30,陳,已復機\n2025-01-04 08:30,陳,保養完成\n',
    );
    await put('photos/cut.jpg', (await readFile('examples/photos/good-part.jpg')).subarray(0, 100));
    await put('photos/Thumbs.db', 'x');
    const { code, output } = await report(['chat.csv', '--photos', 'photos']);

    expect([code, (await wordIn('chat.docx')).images.length]).toEqual([0, 3]);
    expect(output).toMatch(/WARNING: 1 line could not be read:\n {2}Line 3: .*換了軸承\n/);
    expect(output).toMatch(/WARNING: 1 file could not be shown:\n {2}cut\.jpg: /);
    expect(output).toMatch(/2025-01-04 08:30 to 2025-03-04 08:30\nWARNING: .* all 59 days .*--from/);
    expect(output).not.toContain('\u001b');
  });
});

describe('with Dify', () => {
  it('the model writes, and what the chat does not bear out is marked', async () => {
    const draft = {
      summary: { content: 'FC2503-12 全檢後報廢 75 件。', sources: [22] },
      timeline: { events: [{ time: '09:20', description: 'IM-03 停機', sources: [7] }] },
      participants: { members: [{ name: '周佩珊', role: '通報' }] },
      resolution_process: { content: '更換止逆環。', sources: [18] },
      current_status: { status: 'active', description: '尚未結案。' },
      final_resolution: { has_resolution: false, content: '', sources: [] },
    };
    dify.next(replies.answer(JSON.stringify(draft)));
    dify.always(replies.answer('{"corrections":[]}'));
    const { output } = await report(['chat.txt'], withDify);

    expect(output).toMatch(/WARNING: Written by AI: .*, 1 marked for you to confirm/);
    expect((await wordIn('chat.docx')).text).toMatch(/報廢 75 件.*\n.*待確認/);
    expect(dify.queries[0]).toContain('止逆環磨損裂開');
    expect(dify.queries[0]).not.toMatch(/嚴重程度：|匯入者：/);
  });

  it('a failure leaves the earlier report whole, and the built-in writer then replaces it', async () => {
    await put('r.docx', 'earlier');
    dify.always(replies.error(DIFY_ERRORS.unauthorized));
    const failed = await report(['chat.txt', '-o', 'r.docx'], withDify);

    expect([failed.code, await textIn('r.docx')]).toEqual([1, 'earlier']);
    expect(failed.output).toMatch(/refused our key[^]*--writer extractive/);

    await report(['chat.txt', '-o', 'r.docx', '--writer', 'extractive'], withDify);
    expect((await wordIn('r.docx')).text).toContain('未使用 AI');
  });

  it('Ctrl-C leaves the earlier report whole, and nothing beside it', async () => {
    await put('r.docx', 'earlier');
    dify.always(replies.hang());
    const command = new Command(['report', 'chat.txt', '-o', 'r.docx'], folder, withDify);
    await eventually('the question to the model', () => dify.queries.length > 0);

    expect([await command.stop(), await textIn('r.docx')]).toEqual([1, 'earlier']);
    expect(command.output).toMatch(/Interrupted\.\n$/);
    expect((await readdir(folder)).sort()).toEqual(['chat.txt', 'photos', 'r.docx']);
  });
});

it.each([
  ['lost.txt', 1, /Cannot read .*lost\.txt: it does not exist/],
  ['photos/good-part.jpg', 1, /not a chat export/],
  ['chat.txt --photos chat.txt', 1, /Cannot read .*chat\.txt: it is not a folder/],
  ['chat.txt -o lost/r.docx', 1, /There is no folder .*lost/],
  ['chat.txt --from 2025-03-05', 1, /No message falls in the chosen span.*2025-03-04 09:02/],
  ['chat.txt --form kept.docx', 1, /kept\.docx: .*\.docx/],
  ['kept.txt', 1, /kept\.docx exists/],
  ['chat.txt --form kept.docx -o kept.docx', 2, /would replace .*kept\.docx/],
  ['chat.txt --writer dify', 2, /needs DIFY_BASE_URL/],
  ['chat.txt --to noon', 2, /Cannot read the time "noon"/],
  [
    'chat.txt -o chat.txt --template 9d --time-zone Taipei',
    2,
    /--output: must name a \.docx.*\n--template: must be one of standard, .*8d.*\n--time-zone: must be a time zone/,
  ],
])('report %s ends with %d, says why and changes nothing', async (line, expected, cause) => {
  await put('kept.docx', 'earlier');
  const { code, output } = await report(line.split(' '));

  expect([code, output]).toEqual([expected, expect.stringMatching(cause)]);
  expect([(await readdir(folder)).sort(), await textIn('kept.docx')]).toEqual([
    ['chat.txt', 'kept.docx', 'photos'],
    'earlier',
  ]);
});
