import { readChatExport } from '#libs/chat-export';
import { snapshotOfChat } from './snapshot-of-chat.js';

it.each([
  ['13/04/2025, 08:12 - Bob: a (1).jpg (file attached)\nTorn (again)', 'Torn (again)'],
  ['[13/04/2025, 08:12:00] Bob: Gap <2 mm> here \u200e<attached: 0001-PHOTO.jpg>', 'Gap <2 mm> here'],
  ['13/04/2025, 08:12 - Bob: a.jpg (file attached)', ''],
  ['13/04/2025, 08:12 - Bob: see a.jpg (the first)', 'see a.jpg (the first)'],
])('gives a writer only what the sender wrote in %j', async (line, words) => {
  const { messages } = await readChatExport(Buffer.from(line), { timeZone: 'UTC' });

  expect(snapshotOfChat(messages, [], { title: 'Belt' }, 'UTC').messages).toMatchObject([{ content: words }]);
});
