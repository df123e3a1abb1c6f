import { selectSpan } from './select-span.js';

const TIMES = ['03T23:59:59', '04T00:00:00', '04T08:10:00', '04T08:10:59', '04T08:11:00', '05T00:00:00'];
const MESSAGES = TIMES.map((time, index) => ({ index, at: new Date(`2025-03-${time}+08:00`).toISOString() }));

describe('selectSpan', () => {
  it.each([
    [{}, [0, 1, 2, 3, 4, 5]],
    [{ from: '2025-03-04', to: '2025-03-04' }, [1, 2, 3, 4]],
    [{ from: '2025-03-04 08:10', to: '2025-03-04T08:10' }, [2, 3]],
    [{ to: '2025-03-04 08:10:00' }, [0, 1, 2]],
    [{ from: '2025-03-04T00:10:59.000Z' }, [3, 4, 5]],
    [{ from: '114/3/5' }, [5]],
  ])('keeps %j', (span, kept) => {
    expect(selectSpan(MESSAGES, span, 'Asia/Taipei').map(({ index }) => index)).toEqual(kept);
  });

  it.each([
    [{ from: '03/04/2025' }, { code: 'export_span_invalid' }],
    [{ to: '08:10' }, { code: 'export_span_invalid' }],
    [{ to: '2025-02-30' }, { code: 'export_span_invalid' }],
    [{ from: '2025-03-05', to: '2025-03-04' }, { code: 'export_span_reversed' }],
    [
      { from: '2025-03-06' },
      { code: 'export_span_empty', details: { first: '2025-03-03 23:59', last: '2025-03-05 00:00' } },
    ],
  ])('refuses %j', (span, error) => {
    expect(() => selectSpan(MESSAGES, span, 'Asia/Taipei')).toThrow(expect.objectContaining(error));
  });
});
