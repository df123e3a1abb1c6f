import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { MEGABYTE } from '#libs/contracts';
import type { Client } from '#test/support/client.js';
import { run } from '#test/support/command.js';
import { readDocx } from '#test/support/docx.js';
import { COMPANY_FORM, formOf, lines, OLD_DOC, textIn } from '#test/support/forms/index.js';
import { picture } from '#test/support/pictures.js';
import { ADMIN, startServer, TestServer } from '#test/support/server.js';

const FORMS = '/api/report-forms';
const TITLE = '烤箱 <b>&{{photos}} 過熱';

let server: TestServer;
let admin: Client, author: Client, manager: Client;
let room: any;

beforeAll(async () => {
  server = await startServer({ RATE_LIMIT_PER_MINUTE: '0' });
  [admin, author, manager] = [server.admin, await server.user('陳工程師'), await server.user('林經理')];
  room = await author.openRoom({ title: TITLE, equipment: 'OV-03', lots: ['A2312-07'] }, [manager]);
  await author.say(room, 'OV-03 溫度 212 度，超出規格，先停機');
  await author.upload(room, '感溫線.png', await picture().png().toBuffer(), { caption: '感溫線斷裂' });
  await author.say(room, '已更換感溫線，溫度恢復 180 度');
});
afterAll(() => server.close());

function upload(bytes: Buffer, fields: Record<string, string> = {}, headers = {}) {
  const form = new FormData();
  form.append('file', new Blob([bytes as any]), '品質異常單.docx');
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return admin.post(FORMS, form, headers);
}

const formSaying = (word: string) => formOf(lines(word, '{{body}}'));
const choose = (version: number | null, template = 'standard') =>
  admin.patch(`${FORMS}/in-use`, { template, version });
const inUse = async () =>
  (await author.ok('GET', `${FORMS}/in-use`)).items.map(({ template, version }) => [template, version]);
const wordOf = async (report: { path: string }, reader = author) =>
  readDocx((await reader.get(`${report.path}/download`)).bytes);

async function approve(report: { path: string }) {
  await author.ok('POST', `${report.path}/submit`, { version: 1, approver_id: manager.userId });
  await manager.ok('POST', `${report.path}/approve`, { version: 1 });
}

afterEach(() => Promise.all([choose(null), choose(null, '8d')]));

describe('a form saved by LibreOffice', () => {
  it('is kept as it came, and carries a report from draft to approval', async () => {
    const { status, body: form } = await upload(COMPANY_FORM);
    expect([status, form]).toMatchObject([
      201,
      {
        template: 'standard',
        in_use: true,
        filename: '品質異常單.docx',
        sha256: createHash('sha256').update(COMPANY_FORM).digest('hex'),
        placeholders: expect.arrayContaining(['summary', 'incident_no', 'equipment']),
        left_out: [],
        uploaded_by: ADMIN,
      },
    ]);
    const original = await admin.get(`${FORMS}/${form.version}/download`);
    expect(original.bytes.equals(COMPANY_FORM)).toBe(true);
    expect(original.headers.get('Content-Disposition')).toContain(encodeURIComponent('品質異常單.docx'));

    const report = await author.report(room);
    const draft = await wordOf(report);
    expect(report.form_version).toBe(form.version);
    expect(draft.text).toContain(`主旨\n${TITLE}\n`);
    expect(draft.text).toMatch(/批號\nA2312-07\n異常摘要\n[^]*212 度[^]*現場照片[^]*感溫線斷裂/);
    expect(draft.images).toHaveLength(1);
    expect(textIn(draft.part('word/header1.xml'))).toMatch(
      new RegExp(`^草稿[^]*青嶺精密[^]*${room.incident_no}`),
    );
    expect(textIn(draft.part('word/footer1.xml'))).toContain('QR-0815-C ｜ OV-03');

    await approve(report);
    const approved = await wordOf(report);
    expect(approved.text).toMatch(/製表\n陳工程師 \d{4}-.*\n核准\n林經理 \d{4}-/);
    expect(textIn(approved.part('word/header1.xml'))).toMatch(/^青嶺精密/);
  });
});

describe('versions', () => {
  it('a report keeps its own, whichever is chosen later', async () => {
    const { body: first } = await upload(formSaying('甲表'));
    const earlier = await author.report(room);
    const { body: second } = await upload(formSaying('乙表'));
    const later = await author.report(room);
    const declined = await author.report(room, { use_form: false });
    const other = await author.report(room, { template: '8d' });
    await choose(null);
    const builtIn = await author.report(room);
    await approve(earlier);

    expect([earlier, later, declined, other, builtIn].map(({ form_version }) => form_version)).toEqual([
      first.version,
      second.version,
      null,
      null,
      null,
    ]);
    expect((await wordOf(earlier)).text).toMatch(/^甲表\n[^]*林經理/);
    expect((await wordOf(later)).text).toMatch(/^乙表\n/);
    expect((await wordOf(builtIn)).text).not.toMatch(/[甲乙]表/);
  });

  it('are chosen for each template apart, and each change is audited once', async () => {
    const { body: standard } = await upload(formSaying('甲表'), { use: 'false' });
    const { body: eightD } = await upload(formOf(lines('{{d4}}')), { template: '8d' });
    expect(await inUse()).toEqual([['8d', eightD.version]]);
    expect(eightD.left_out).toContainEqual({ name: 'd1', label: 'D1 成立小組' });
    expect((await choose(eightD.version)).body.code).toBe('form_of_other_template');
    expect((await choose(9999)).body.code).toBe('form_not_found');

    await choose(standard.version);
    await choose(standard.version);
    await choose(null, '8d');
    expect(await inUse()).toEqual([['standard', standard.version]]);
    const { items } = await admin.ok('GET', '/api/audit?limit=5');
    expect(items.reverse().map(({ action, details }) => [action, details])).toEqual([
      ['form_uploaded', { version: standard.version, filename: '品質異常單.docx' }],
      ['form_uploaded', { version: eightD.version, filename: '品質異常單.docx' }],
      ['form_chosen', { template: '8d', version: eightD.version }],
      ['form_chosen', { template: 'standard', version: standard.version }],
      ['form_chosen', { template: '8d', version: null }],
    ]);
  });

  it('that are uploaded at once are numbered in turn, and the last is in use', async () => {
    const answers = await Promise.all(
      ['甲', '乙', '丙', '丁'].map((word) => upload(formSaying(word), { template: '8d' })),
    );
    const all = await admin.all(`${FORMS}?limit=3`);

    expect(answers.map(({ status }) => status)).toEqual([201, 201, 201, 201]);
    expect(all.map(({ version }) => version)).toEqual(all.map((_, index) => all.length - index));
    expect(await inUse()).toEqual([['8d', all.length]]);
    expect(await admin.all(`${FORMS}?template=8d`)).toEqual(all.filter(({ template }) => template === '8d'));
  });
});

describe('the starter form', () => {
  it('is accepted as it is, and can be tried with a fictional report', async () => {
    const starter = await admin.get(`${FORMS}/starter?template=8d&language=en`);
    const { body: form } = await upload(starter.bytes, { template: '8d', use: 'false' });
    const { text } = await readDocx((await admin.get(`${FORMS}/${form.version}/sample?language=en`)).bytes);
    const known = await admin.all(`${FORMS}/placeholders?template=8d`);

    expect(form.left_out).toEqual([]);
    expect(text).toMatch(/^8D Report\n[^]*a fictional sample[^]*D8 Closure/);
    expect(known.map(({ name }) => name)).toEqual(expect.arrayContaining(form.placeholders));
  });
});

describe('an upload', () => {
  it.each<[string, () => Buffer, object, number, string]>([
    [
      'an unknown placeholder',
      () => formOf(lines('{{sumary}}')),
      {},
      422,
      '{{sumary}}, in paragraph 1 of the body',
    ],
    ['a .doc', () => OLD_DOC, {}, 422, 'Word 97–2003 (.doc)'],
    ['too large a file', () => Buffer.alloc(10 * MEGABYTE + 1), {}, 413, '10 MB'],
    [
      'a zip bomb',
      () => formOf('', { files: { 'a.bin': Buffer.alloc(41 * MEGABYTE) } }),
      {},
      413,
      'unpacks to more',
    ],
    ['an unknown template', () => COMPANY_FORM, { template: '9d' }, 400, 'one of standard, 8d'],
  ])('of %s is refused with the cause, and nothing is kept', async (_, bytes, fields, status, cause) => {
    const kept = async () => [await admin.all(FORMS), server.storedKeys('forms')];
    const before = await kept();
    const answer = await upload(bytes(), { ...fields }, { 'Accept-Language': 'en' });

    expect([answer.status, JSON.stringify(answer.body)]).toEqual([status, expect.stringContaining(cause)]);
    expect(await kept()).toEqual(before);
  });
});

describe('a backup', () => {
  it('restores each form, and reports go on coming out on it', async () => {
    const { body: form } = await upload(COMPANY_FORM);
    const archive = join(server.folder, 'a.tar');
    const restored = new TestServer({});
    expect(await run(['backup', archive], server.folder, {})).toMatchObject({ code: 0 });
    expect(await run(['restore', archive], restored.folder, {})).toMatchObject({ code: 0 });

    await restored.start();
    try {
      const there = await restored.signIn(ADMIN);
      const report = await there.report(room);

      expect(await there.all(FORMS)).toEqual(await admin.all(FORMS));
      expect(restored.storedKeys('forms').sort()).toEqual(server.storedKeys('forms').sort());
      expect(report.form_version).toBe(form.version);
      expect((await wordOf(report, there)).part('word/header1.xml')).toContain('青嶺精密');
    } finally {
      await restored.close();
    }
  });
});
