import type { SnapshotMessage } from '../../collect/snapshot.js';
import { withPrompts } from './answers.js';
import { excerptOf } from './excerpt.js';
import { joinFragments } from './fragments.js';
import { isOffTopic } from './small-talk.js';
import { type Statement, statementOf } from './statement.js';

const QUOTE_WIDTH = 110;

export function readStatements(messages: readonly SnapshotMessage[]): Statement[] {
  return withPrompts(joinFragments(messages.flatMap(readMessage)));
}

function readMessage(message: SnapshotMessage): Statement[] {
  if (message.message_type === 'system') return [];
  const excerpt = excerptOf(message.content, message.pinned ? Infinity : QUOTE_WIDTH);
  if (!excerpt) return [];
  const statement = statementOf(message, excerpt);
  return isOffTopic(statement.signals) && !message.pinned ? [] : [statement];
}
