import { monitorEventLoopDelay } from 'node:perf_hooks';
import { readChatExport } from '#libs/chat-export';
import {
  CHAT_LAYOUTS,
  conversationWorkbook,
  longConversation,
  type Said,
  TABLE_LAYOUTS,
  TIME_ZONE,
} from '#test/support/chat-exports/index.js';
import { printFigure, printRatio } from './support/figures.js';

type Writer = (conversation: Said[]) => string | Buffer;

const MOST_GROWTH = 15;

/** Processor time, which other work on the machine disturbs less than the time on the clock. */
async function measure(write: Writer, count: number) {
  const bytes = Buffer.from(write(longConversation(count)));
  const delay = monitorEventLoopDelay();
  const before = process.cpuUsage();
  delay.enable();
  const { messages } = await readChatExport(bytes, { timeZone: TIME_ZONE });
  delay.disable();
  const { user, system } = process.cpuUsage(before);
  expect(messages).toHaveLength(count);
  return { ms: (user + system) / 1000, pauseMs: delay.max / 1e6 };
}

it.each<[string, Writer]>([
  ['LINE, phone', CHAT_LAYOUTS['LINE, iPhone'].write],
  ['LINE, desktop', CHAT_LAYOUTS['LINE, desktop'].write],
  ['WhatsApp', CHAT_LAYOUTS['WhatsApp, Android, US'].write],
  ['CSV', TABLE_LAYOUTS['CSV, with a title, empty rows and Minguo years'].write],
  ['JSON Lines', TABLE_LAYOUTS['JSON Lines'].write],
  ['xlsx', conversationWorkbook],
])('reads %s in a time that grows with the file', async (name, write) => {
  await measure(write, 2000);
  const [short, long] = [await measure(write, 10_000), await measure(write, 100_000)];
  printRatio(
    `${name}, 100,000 messages against 10,000`,
    { measured: long.ms, baseline: short.ms, unit: 'ms' },
    { atMost: MOST_GROWTH },
  );
  printFigure(`${name}, longest pause of the event loop`, long.pauseMs, 'ms');
});
