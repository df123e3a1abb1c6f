import fc from 'fast-check';
import { roomOf } from '#test/support/incidents/incident.js';
import { INCIDENTS } from '#test/support/incidents/index.js';
import { type Line, snapshotOf } from '#test/support/snapshots.js';
import { tellingMessages } from './telling-messages.js';

const seqsOf = (script: string, limit: number) =>
  tellingMessages(roomOf(script).messages, limit).map(({ seq }) => seq);

describe('tellingMessages', () => {
  it('puts pins before anything else', () => {
    expect(seqsOf('甲: 三號機異常\n乙: 原因是濾網堵塞\n丙: 📌 窗口是夜班的小林', 1)).toEqual([3]);
  });

  it('keeps a pinned picture that has no caption', () => {
    expect(seqsOf('甲: 三號機異常\n乙: 原因是濾網堵塞\n丙: 📌📷', 2)).toEqual([2, 3]);
  });

  it('keeps every pin before the question or the rebuttal of any', () => {
    const script =
      '丙: 有流出嗎？\n甲: 📌 沒有\n乙: 📌 原因是濾網堵塞\n丙: 不是濾網\n甲: 📌 窗口是夜班的小林';

    expect(seqsOf(script, 3)).toEqual([2, 3, 5]);
  });

  it('keeps a pinned claim even when there is no room for its rebuttal', () => {
    expect(seqsOf('甲: 三號機異常\n乙: 📌 原因是濾網堵塞\n丙: 不是濾網', 1)).toEqual([2]);
  });

  it('leaves out small talk and system messages though there is room', () => {
    expect(seqsOf('甲: 三號機異常\n乙: 收到\n丙: 便當訂 12 個\n甲: => resolved 已更換濾網', 10)).toEqual([1]);
  });

  it('does not take the product of a drinks plant for small talk', () => {
    expect(seqsOf('甲: 飲料充填量只有 480 ml', 10)).toEqual([1]);
  });

  it('prefers a new fact to a repeated one', () => {
    const repeated = '乙: 三號機壓力過低警報，只有 2.1 bar\n';

    expect(
      seqsOf(`${repeated.repeat(3)}丙: 在製品已隔離\n丙: 客戶的出貨不受影響，庫存還有 900 箱`, 3),
    ).toEqual([1, 4, 5]);
  });

  it('finds a cause that was stated once, early in a long room', () => {
    const lines = Array.from({ length: 3000 }, (_, index): Line => [
      '甲',
      `第 ${index} 盤量測 ${index % 90} mm`,
    ]);
    lines[40] = ['乙', '根本原因是定位銷斷裂'];

    expect(tellingMessages(snapshotOf(lines).messages, 3).map(({ seq }) => seq)).toContain(41);
  });

  it('returns at most the limit, each message once and in order', () => {
    const rooms = Object.values(INCIDENTS).map(({ snapshot }) => snapshot.messages);

    fc.assert(
      fc.property(fc.constantFrom(...rooms), fc.nat(20), (messages, limit) => {
        const seqs = tellingMessages(messages, limit).map(({ seq }) => seq);

        expect(seqs.length).toBeLessThanOrEqual(limit);
        expect(seqs).toEqual([...new Set(seqs)].sort((a, b) => a - b));
      }),
    );
  });
});
