import { buffer } from 'node:stream/consumers';
import { ApiError, type ChatEncoding, EXPORT_LIMITS } from '#libs/contracts';
import { Archive } from './archive.js';
import type { Questions } from './questions.js';
import { readText } from './read-text.js';
import { excerpt } from './text/clean-text.js';
import { readLines } from './text/read-lines.js';
import type { Transcript } from './transcript.js';
import { readWorkbook } from './workbook/read-workbook.js';
import { WORKBOOK_PART } from './workbook/workbook.js';

const ZIP = '504b0304';
/** The container of Office 97–2003 files, and of any encrypted Office file. */
const COMPOUND_FILE = 'd0cf11e0';
const TEXT_FILE = /^(?!__MACOSX\/).*\.(?:txt|csv|tsv|jsonl)$/i;
/** WhatsApp's own name for the chat, which lies among the files that were sent in it. */
const WHATSAPP_CHAT = /(?:^|\/)_chat\.txt$|WhatsApp.*\.txt$/;

/** Opens whatever holds the conversation: a text file, a workbook, or an archive with a text file in it. */
export async function readFile(
  bytes: Buffer,
  questions: Questions,
): Promise<{ encoding: ChatEncoding | null; transcript: Transcript }> {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === COMPOUND_FILE) {
    const isEncrypted = bytes.includes('EncryptedPackage', 0, 'utf16le');
    throw new ApiError(isEncrypted ? 'export_password_protected' : 'export_old_office_file');
  }
  const archive = signature === ZIP ? await Archive.open(bytes) : null;
  if (archive?.has(WORKBOOK_PART))
    return { encoding: null, transcript: await readWorkbook(archive, questions) };

  const text = archive ? await buffer(archive.read(chatIn(archive), EXPORT_LIMITS.megabytes)) : bytes;
  const { encoding, lines } = await readLines(text, questions);
  return { encoding, transcript: await readText(lines, questions) };
}

function chatIn(archive: Archive): string {
  const texts = archive.names.filter((name) => name.length < 500 && TEXT_FILE.test(name));
  const chats = texts.filter((name) => WHATSAPP_CHAT.test(name));
  const [only, ...others] = chats.length > 0 ? chats : texts;
  if (only === undefined) throw new ApiError('export_not_a_chat');
  if (others.length > 0)
    throw new ApiError('export_several_chats', { names: excerpt(texts.join(', '), 200) });
  return only;
}
