import { Wording } from '#libs/report-document';
import { roomOf } from '#test/support/incidents/incident.js';
import { FileContext } from './file-context.js';

/** The file is the second message, between its two neighbours. */
function describeFileIn(...lines: string[]) {
  const room = roomOf(lines.join('\n'));
  const [context_before, caption, context_after] = room.messages.map(({ content }) => content);
  const file: any = { seq: 2, caption, context_before, context_after };
  const material: any = { snapshot: { ...room, files: [file] }, report: {}, words: new Wording('zh-TW') };
  return new FileContext(material).describe(file);
}

describe('the context of a file', () => {
  const GUESSED = ['Ana: short shots on press 7', 'Ana: 📷 the clip', "Ben: bet it's the dryer"];

  it('has a guess that still stands', () => {
    expect(describeFileIn(...GUESSED)).toContain("後文：bet it's the dryer");
  });

  it('has no guess that was refuted', () => {
    expect(describeFileIn(...GUESSED, 'Kim: not the dryer')).toBe(
      '說明：the clip\n前文：short shots on press 7',
    );
  });

  it('has neither a corrected figure nor its correction', () => {
    expect(describeFileIn('甲: 不良 37 顆', '乙: 📷 外觀', '甲: 打錯 是73')).toBe('說明：外觀');
  });

  it('gives a caption with its correction', () => {
    expect(describeFileIn('甲: 推球偏低', '乙: 📷 平均 18.2g', '乙: 更正 是16.2g')).toBe(
      '說明：平均 18.2g（後經更正：「更正 是16.2g」）\n前文：推球偏低',
    );
  });
});
