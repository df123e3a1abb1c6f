import type { SnapshotMessage } from '#libs/snapshot';
import { withPrompts } from './answers.js';
import { withCorrections } from './corrections.js';
import { excerptOf } from './excerpt.js';
import { joinFragments } from './fragments.js';
import { withoutOrdersToAModel } from './orders-to-a-model.js';
import { isOffTopic } from './small-talk.js';
import { isPinned, type Statement, statementOf } from './statement.js';

const QUOTE_WIDTH = 150;

export function readStatements(messages: readonly SnapshotMessage[]): Statement[] {
  // Small talk goes only now, or the correction of a lunch order would be tied to a figure from the work.
  const corrected = withCorrections(joinFragments(withoutOrdersToAModel(messages).flatMap(readMessage)));
  return withPrompts(corrected.filter((one) => isPinned(one) || !isOffTopic(one.signals)));
}

function readMessage(message: SnapshotMessage): Statement[] {
  if (message.message_type === 'system') return [];
  const excerpt = excerptOf(message.content, message.pinned ? Infinity : QUOTE_WIDTH);
  return excerpt ? [statementOf(message, excerpt)] : [];
}
