import { excerptOf, shortened } from './excerpt.js';

const quoteOf = (content: string, maxWidth = 100) => excerptOf(content, maxWidth)?.quote;

describe('excerptOf', () => {
  it.each([
    '收到',
    '收到收到！',
    '好的，謝謝',
    '@陳工 收到',
    '谢谢刘总',
    '👍',
    '+1',
    'Roger, Kim.',
    'OK, thanks!',
    '',
  ])('finds nothing to quote in "%s"', (content) => {
    expect(excerptOf(content, 100)).toBeNull();
  });

  it.each([
    ['收到，三號機已停機', '三號機已停機'],
    ['收到我去停機', '我去停機'],
    ['收到～已停機', '已停機'],
    ['@陳工 收到 已停機，謝謝', '已停機…'],
    ['Roger. Okay, Kim, the pump tripped. Over.', 'the pump tripped…'],
    ['Roger - pump is off', 'pump is off'],
    ['The pump tripped. Thanks. It is off now.', 'The pump tripped. … It is off now.'],
  ])('takes the courtesies off %s', (content, quote) => {
    expect(quoteOf(content)).toBe(quote);
  });

  it.each([
    '收到新料 500 捲',
    '收到 500 捲',
    'OK 品 300 顆',
    '重測 30 顆，OK',
    'Roger replaced the pump',
    'Copy the recipe to line 2',
    'A01 批先報廢 等一下',
    'A01 批先報廢。等一下',
    '拋料率 4.2% 請@吳大維 來看一下',
    'Release the lot. Stand by.',
  ])('keeps %s whole', (content) => {
    expect(quoteOf(content)).toBe(content);
  });

  it('picks the telling sentence out of a long message', () => {
    const filler = '今天廠區外面風很大而且路上的車子很多。'.repeat(20);

    expect(quoteOf(`${filler}LOT A2312-07 已扣留。${filler}`, 20)).toBe('…LOT A2312-07 已扣留…');
  });

  it('keeps a sentence with the one that takes it back', () => {
    const content = 'The root cause is the worn seal on pump 12. Scratch that.';

    expect(quoteOf(content, 22)).toBe(content);
  });

  it('keeps a heading with what it heads', () => {
    expect(quoteOf('未扣留：\nA2312-07', 5)).toBe('未扣留： A2312-07');
  });

  it('leaves out pasted data that has nowhere to be cut', () => {
    expect(quoteOf(`機台異常。${'0123456789'.repeat(1999)}`)).toBe('機台異常…');
  });
});

describe('shortened', () => {
  it('cuts between clauses, never at the comma of a number', () => {
    expect(shortened('已扣留 1,280 顆，放在隔離區的第三層貨架上', 6)).toBe('已扣留 1,280 顆…');
  });

  it.each([
    '濾網已更換，但壓力沒有回來',
    '濾網已更換，壓力還是很低',
    '濾網已更換，是真的嗎？',
    '可以放行，如果重測通過',
    '這一批先報廢，等一下',
  ])('does not cut %s, whose end changes its beginning', (text) => {
    expect(shortened(text, 6)).toBe(text);
  });
});
