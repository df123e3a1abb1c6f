import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Locator } from 'playwright-core';

const PATIENCE_MS = 30_000;

export function expectVisible(locator: Locator) {
  return locator.waitFor({ state: 'visible' });
}

export function expectGone(locator: Locator) {
  return locator.waitFor({ state: 'hidden' });
}

/** Asks until the answer is the expected one. On giving up, the failure shows the last answer. */
export async function expectSoon(ask: () => unknown, expected: unknown) {
  const deadline = Date.now() + PATIENCE_MS;
  let answer = await ask();
  while (!isDeepStrictEqual(structuredClone(answer), structuredClone(expected)) && Date.now() < deadline) {
    await sleep(50);
    answer = await ask();
  }
  expect(answer).toEqual(expected);
}

/** Not merely drawn: a virtual list also draws rows beyond its edges. */
export async function expectInView(row: Locator) {
  await expectVisible(row);
  await expectSoon(
    () =>
      row.evaluate((element) => {
        const own = element.getBoundingClientRect();
        const list = element.closest('[role=log], [role=group]')?.getBoundingClientRect();
        return list !== undefined && own.top >= list.top - 1 && own.bottom <= list.bottom + 1;
      }),
    true,
  );
}

/** Scrolled all the way down, and following whatever comes next. */
export async function expectAtEnd(log: Locator) {
  await expectSoon(
    () => log.evaluate((list) => list.scrollHeight - list.scrollTop - list.clientHeight < 2),
    true,
  );
  await expectGone(log.page().getByRole('button', { name: /最新訊息|則新訊息/, includeHidden: true }));
}
