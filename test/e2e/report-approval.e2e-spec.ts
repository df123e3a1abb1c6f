import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { APPROVAL_TRANSITIONS, approvalMoveSchema, approvalStateSchema } from '#libs/contracts';
import type { Client } from '#test/support/client.js';
import { readDocx } from '#test/support/docx.js';
import { picture } from '#test/support/pictures.js';
import { startServer, type TestServer } from '#test/support/server.js';

let server: TestServer;
let owner: Client, editor: Client, viewer: Client;
let room, report;

beforeAll(async () => {
  server = await startServer();
  [owner, editor, viewer] = await Promise.all(
    ['林志明', '陳怡君', '吳課長'].map((name) => server.user(name)),
  );
});
// A fictional incident. Its first two messages say who joined.
beforeEach(async () => {
  room = await owner.openRoom({ lots: ['A2312-07'] }, [editor, [viewer, 'viewer']]);
  await owner.say(room, '迴焊爐溫度升到 268°C，已停機');
  await editor.say(room, 'A2312-07 共 9,600 顆先扣留');
  report = await owner.report(room);
});
afterAll(() => server.close());

const MARK = /待確認[：\s]+引用的訊息無法佐證/;

const photo = () => picture().jpeg().toBuffer();
const sha256 = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');
const summary = (content: string, sources = [3]) => ({ content: { summary: { content, sources } } });
const newest = async () => (await owner.ok('GET', report.path)).version as number;
const trySave = async (by: Client, body: object) =>
  by.post(`${report.path}/versions`, { base_version: await newest(), ...body });
const save = async (by: Client, body: object) =>
  by.ok('POST', `${report.path}/versions`, { base_version: await newest(), ...body });
const move = async (by: Client, name: string, body: object = {}) =>
  by.post(`${report.path}/${name}`, { version: await newest(), ...body });
const submit = (by = editor, approver = viewer) => move(by, 'submit', { approver_id: approver.userId });
const download = async (query = '') => (await viewer.get(`${report.path}/download${query}`)).bytes;
async function textsOf(query = '') {
  const { margins, text } = await readDocx(await download(query));
  return [margins + text, (await viewer.get(`${report.path}/markdown${query}`)).body as string];
}
const checkAt = ({ checks }, path: string) => checks.find((check) => check.path === path);
const refusal = ({ status, body }) => [status, body.code];
const waitingFor = async (person: Client) =>
  (await person.all('/api/approvals?limit=1')).filter(({ room_id }) => room_id === room.room_id);

describe('editing', () => {
  it('makes a version with its author, which the report, Word and Markdown follow, and keeps the old', async () => {
    const first = await download();
    const socket = await viewer.connect(room);
    const saved = await save(editor, summary('迴焊爐升至 268°C 而停機 <b>{{title}}</b>'));

    expect(saved).toMatchObject({ version: 2, revision: 1, author_name: '陳怡君', unconfirmed: 0 });
    expect(saved.content.timeline).toEqual(report.content.timeline);
    expect(await owner.ok('GET', report.path)).toMatchObject({ version: 2, content: saved.content });
    expect(await viewer.ok('GET', `${report.path}/versions/2`)).toEqual(saved);
    for (const text of await textsOf()) expect(text).toContain('迴焊爐升至 268°C 而停機');
    for (const text of await textsOf('?version=1')) expect(text).not.toContain('而停機');
    expect(sha256(await download('?version=1'))).toBe(sha256(first));
    expect(await viewer.all(`${report.path}/versions?limit=1`)).toMatchObject([
      { version: 2, author_id: editor.userId },
      { version: 1, author_id: owner.userId },
    ]);
    expect(await socket.hears('report_changed')).toMatchObject({ version: 2, approval_state: 'draft' });
  });

  it('lets one of two saves from the same version through, and tells the other who was first', async () => {
    const answers = await Promise.all(
      [owner, editor].map((by) =>
        by.post(`${report.path}/versions`, { base_version: 1, ...summary(`停機，${by.userId}`) }),
      ),
    );
    const [won, lost] = answers.sort((a, b) => a.status - b.status);
    expect([won!.status, ...refusal(lost)]).toEqual([201, 409, 'version_conflict']);
    expect(lost!.body.details).toEqual({ version: 2, author: won!.body.author_name });
    expect((await owner.ok('GET', report.path)).content).toEqual(won!.body.content);
  });

  it('checks each version against the room as it is then, and leaves earlier versions as they were', async () => {
    const { seq, message_id } = await editor.say(room, '更換加熱管後實測 245°C');
    const cited = await save(editor, summary('更換加熱管後實測 245°C', [seq]));
    expect(checkAt(cited, 'summary')).toMatchObject({ verdict: 'matched', sources: [seq] });

    await editor.ok('DELETE', `${room.path}/messages/${message_id}`);
    const later = await save(editor, {});
    expect(checkAt(later, 'summary').verdict).not.toBe('matched');
    expect(later.cited_messages.map((message) => message.seq)).not.toContain(seq);
    expect(await viewer.ok('GET', `${report.path}/versions/2`)).toEqual(cited);
  });

  it('keeps a confirmation with its row when rows move, and drops it when the row changes', async () => {
    const true_ = { time: '', description: '迴焊爐溫度升到 268°C', sources: [3] };
    const doubted = { time: '', description: '實際扣留 9,700 顆', sources: [4] };
    const timeline = (...events) => ({ content: { timeline: { events } } });
    expect((await save(editor, timeline(true_, doubted))).unconfirmed).toBe(1);
    for (const text of await textsOf()) expect(text).toMatch(MARK);

    await save(owner, { confirm: ['timeline.events.1', 'timeline.events.0'] });
    const moved = await save(editor, timeline(doubted, true_));
    expect(moved).toMatchObject({
      unconfirmed: 0,
      confirmations: [{ path: 'timeline.events.0', by_name: '林志明' }],
    });
    for (const text of await textsOf()) expect(text).not.toMatch(MARK);

    const changed = await save(editor, timeline({ ...doubted, description: '實際報廢 9,700 顆' }, true_));
    expect(changed).toMatchObject({ unconfirmed: 1, confirmations: [] });
  });

  it('shows only the chosen photos, compares any two versions, and restores one', async () => {
    const kept = (await editor.upload(room, 'heater.jpg', await photo(), { caption: '加熱管' })).body;
    await editor.upload(room, 'lunch.jpg', await photo(), { caption: '便當' });
    await save(editor, summary('迴焊爐溫度升到 268°C，已停機'));
    expect((await readDocx(await download())).images).toHaveLength(2);
    await save(editor, { ...summary('迴焊爐溫度升到 286°C，已停機'), photos: [kept.file_id] });
    expect((await readDocx(await download())).images).toHaveLength(1);

    const { sections } = await viewer.ok('GET', `${report.path}/comparison?from=2&to=3`);
    const runs = (heading: string, change: string) =>
      sections
        .find((section) => section.heading === heading)
        .lines.flat()
        .filter((run) => run.change === change)
        .map(({ text }) => text);
    expect(runs('事件摘要', 'removed')).toEqual(['268']);
    expect(runs('事件摘要', 'added')).toContain('286');
    expect(runs('附件', 'removed').join()).toContain('便當');

    const restored = await owner.ok('POST', `${report.path}/versions/2/restore`, { base_version: 3 });
    expect(restored).toMatchObject({ version: 4, restored_from: 2, photos: null, unconfirmed: 0 });
    expect((await viewer.ok('GET', `${report.path}/comparison?from=4&to=2`)).sections).toEqual([]);
  });

  it('says which records the room has changed since, until a save brings them in', async () => {
    const outdated = async () => (await viewer.ok('GET', `${report.path}/outdated`)).records;
    await editor.say(room, '收到');
    expect(await outdated()).toEqual([]);
    await editor.ok('PATCH', `${room.path}/dispositions`, { lot: 'A2312-07', decision: 'scrap' });
    expect(await outdated()).toEqual(['dispositions']);
    await editor.ok('POST', `${room.path}/actions`, { description: '更換加熱管' });
    await owner.ok('PATCH', room.path, { status: 'resolved' });
    expect(await outdated()).toEqual(['facts', 'actions', 'dispositions']);
    await save(editor, {});
    await owner.ok('PATCH', room.path, { status: 'archived' });
    expect(await outdated()).toEqual([]);
  });

  it('refuses what does not fit, naming it, and stores nothing', async () => {
    const other = await owner.openRoom();
    const foreign = (await owner.upload(other, 'a.jpg', await photo())).body.file_id;
    const cases: [Client, object, number, string][] = [
      [viewer, summary('停機'), 403, 'role_forbidden'],
      [editor, summary('停機', [99]), 422, 'citation_not_found'],
      [editor, summary('停\0機'), 400, 'validation_failed'],
      [editor, { photos: [foreign] }, 422, 'photo_not_found'],
      [editor, { confirm: ['timeline.events.99'] }, 422, 'statement_not_found'],
      [editor, { confirm: ['constructor'] }, 422, 'statement_not_found'],
      [editor, { content: { passages: { why: { content: '?' } } } }, 422, 'statement_not_found'],
      [editor, { content: { sumary: {} } }, 400, 'validation_failed'],
      [editor, { base_version: 7 }, 404, 'version_not_found'],
    ];
    for (const [by, body, ...expected] of cases) expect(refusal(await trySave(by, body))).toEqual(expected);
    for (const tail of [
      'versions/2',
      'versions/x',
      'versions/99999999999',
      'download?version=2',
      'comparison?from=1&to=2',
    ]) {
      expect(refusal(await owner.get(`${report.path}/${tail}`))).toEqual([404, 'version_not_found']);
    }
    expect(refusal(await owner.get(`${other.path}/reports/${report.report_id}/versions`))).toEqual([
      404,
      'report_not_found',
    ]);
    expect(await newest()).toBe(1);
  });
});

describe('approval', () => {
  it('goes from a marked draft, through a return, to a signed file that never changes', async () => {
    const [approver, submitter] = await Promise.all([viewer.connect(), editor.connect()]);
    await save(editor, summary('迴焊爐溫度升到 286°C'));
    expect((await submit()).body).toMatchObject({ code: 'statements_unconfirmed', details: { count: 1 } });
    await save(editor, summary('迴焊爐溫度升到 268°C'));
    expect((await submit()).body).toMatchObject({ state: 'submitted', moves: ['withdraw'] });
    expect((await approver.hears('approval_moved')).step).toMatchObject({
      move: 'submit',
      by_name: '陳怡君',
    });
    expect(await waitingFor(viewer)).toMatchObject([{ state: 'submitted', incident_no: room.incident_no }]);
    expect((await viewer.ok('GET', `${report.path}/approval`)).moves).toEqual(['return', 'approve']);

    expect(refusal(await move(viewer, 'return', { comment: ' ' }))).toEqual([400, 'validation_failed']);
    await move(viewer, 'return', { comment: '請寫明停機' });
    expect((await submitter.hears('approval_moved')).step.comment).toBe('請寫明停機');
    expect([await waitingFor(viewer), await waitingFor(editor)]).toMatchObject([[], [{ state: 'returned' }]]);
    await save(owner, summary('迴焊爐溫度升到 268°C，已停機'));
    await submit();
    for (const text of await textsOf()) expect(text).toContain('草稿');

    const { body: approval } = await move(viewer, 'approve');
    expect(approval.steps.map((step) => step.move)).toEqual(['submit', 'return', 'submit', 'approve']);
    const signed = await textsOf();
    for (const text of signed) {
      expect(text).toMatch(/製表[^]*陳怡君/);
      expect(text).toMatch(/核准[^]*吳課長/);
      expect(text).not.toContain('草稿');
    }
    const hash = sha256(await download());
    expect(approval.steps[3].sha256).toBe(hash);
    expect(await waitingFor(editor)).toEqual([]);

    const [message] = (await owner.ok('GET', `${room.path}/messages?after_seq=2&limit=1`)).items;
    await owner.ok('PATCH', `${room.path}/messages/${message.message_id}`, { content: '更正：270°C' });
    await server.admin.ok('PATCH', `/api/users/${viewer.userId}`, { display_name: '吳經理' });
    expect(await save(editor, {})).toMatchObject({ version: 5, revision: 2, sha256: null });
    expect(await owner.ok('GET', report.path)).toMatchObject({
      approval_state: 'draft',
      approved_version: 4,
      sha256: hash,
    });
    expect((await owner.ok('GET', `${report.path}/approval`)).revision).toBe(2);
    for (const text of await textsOf()) expect(text).toContain('草稿');
    expect(sha256(await download('?version=4'))).toBe(hash);
    expect(await textsOf('?version=4')).toEqual(signed);
    expect((await owner.all(`${report.path}/versions`)).map((version) => version.sha256)).toEqual([
      null,
      hash,
      null,
      null,
      null,
    ]);
    expect(await server.admin.all(`/api/audit?room_id=${room.room_id}&action=report_approved`)).toMatchObject(
      [{ actor: { user_id: viewer.userId }, details: { version: 4, sha256: hash } }],
    );
  });

  it.each(approvalStateSchema.options)(
    'refuses, when %s, each move that the table does not list',
    async (state) => {
      if (state !== 'draft') await submit();
      if (state === 'returned') await move(viewer, 'return', { comment: '再看看' });
      if (state === 'approved') await move(viewer, 'approve');
      const attempts = {
        edit: () => trySave(editor, {}),
        submit: () => submit(),
        withdraw: () => move(editor, 'withdraw'),
        return: () => move(viewer, 'return', { comment: '再看看' }),
        approve: () => move(viewer, 'approve'),
      };
      for (const name of approvalMoveSchema.options.filter((one) => !APPROVAL_TRANSITIONS[state][one])) {
        expect([name, (await attempts[name]()).status]).toEqual([name, 409]);
      }
      expect((await owner.ok('GET', report.path)).approval_state).toBe(state);
    },
  );

  it('is for the named member alone, never the submitter or an administrator', async () => {
    expect(refusal(await submit(editor, editor))).toEqual([403, 'self_approval']);
    expect(refusal(await submit(editor, server.admin))).toEqual([422, 'approver_not_member']);
    expect(refusal(await submit(viewer, owner))).toEqual([403, 'role_forbidden']);
    await submit();
    expect(refusal(await move(editor, 'approve'))).toEqual([403, 'self_approval']);
    for (const other of [owner, server.admin]) {
      expect(refusal(await move(other, 'approve'))).toEqual([403, 'not_approver']);
      expect(refusal(await move(other, 'return', { comment: '不行' }))).toEqual([403, 'not_approver']);
    }
    expect(refusal(await move(viewer, 'withdraw'))).toEqual([403, 'not_submitter']);
  });

  it('is of the version that was read, and ends for an approver who has left', async () => {
    await submit();
    await move(editor, 'withdraw');
    await save(editor, summary('迴焊爐已停機'));
    await submit();
    expect(refusal(await move(viewer, 'approve', { version: 1 }))).toEqual([409, 'version_conflict']);

    await owner.ok('DELETE', `${room.path}/members/${viewer.userId}`);
    expect(await waitingFor(viewer)).toEqual([]);
    expect(refusal(await move(viewer, 'approve'))).toEqual([403, 'room_forbidden']);
    expect((await move(owner, 'withdraw')).body.state).toBe('draft');
  });

  it('happens once when it is clicked twice, also in an archived room, and leaves one file', async () => {
    for (const status of ['resolved', 'archived']) await owner.ok('PATCH', room.path, { status });
    await save(editor, summary('迴焊爐已停機'));
    await submit();
    const answers = await Promise.all([move(viewer, 'approve'), move(viewer, 'approve')]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(server.storedKeys(`${report.report_id}-`)).toHaveLength(1);
    expect(sha256(await download())).toBe((await owner.ok('GET', report.path)).sha256);
  });

  it('cannot be rewritten in the database, and a file altered in the store is not handed out', async () => {
    await submit();
    await move(viewer, 'approve');
    await expect(server.sql("UPDATE approval_steps SET sha256 = ''")).rejects.toThrow('append-only');
    await expect(server.sql("UPDATE report_versions SET content = '{}'")).rejects.toThrow('append-only');

    const [key] = server.storedKeys(`${report.report_id}-`);
    const file = join(server.dataDir, 'files', key!);
    await writeFile(file, Buffer.concat([await readFile(file), Buffer.from(' ')]));
    expect(refusal(await viewer.get(`${report.path}/download`))).toEqual([500, 'approved_file_altered']);
  });
});

it("prints a caption's later correction in every version, also in one saved by an earlier release", async () => {
  await editor.upload(room, 'a.jpg', await photo(), { caption: '推球平均 18.2g' });
  await editor.say(room, '更正 是16.2g');
  report = await owner.report(room);
  await save(editor, summary('已停機'));
  const everyText = async () => [...(await textsOf('?version=1')), ...(await textsOf('?version=2'))];

  const kept = await everyText();
  for (const text of kept) expect(text).toContain('（後經更正：「更正 是16.2g」）');
  // As the upgrade leaves it.
  await server.sql('ALTER TABLE report_versions DROP COLUMN hindsight, ADD COLUMN hindsight jsonb');
  expect(await everyText()).toEqual(kept);
});
