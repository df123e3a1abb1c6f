import { z } from 'zod';

export const checkReasonSchema = z.enum([
  // A number, code, time or name is not in the messages that the statement cites, or is there about something else.
  'missing_values',
  // A later message, which is added to the sources, corrects the value.
  'corrected_later',
  // A cited message is not in the room, and none that supports the statement was found.
  'unknown_source',
  // No supporting message was cited or found.
  'no_source',
  'unknown_participant',
  // The room is still active, and no message supports the resolution that the report claims.
  'unsupported_resolution',
]);
export type CheckReason = z.infer<typeof checkReasonSchema>;

/** What code found when it compared one statement's values with the chat. It does not judge meaning. */
export const statementCheckSchema = z
  .object({
    path: z
      .string()
      .describe('Where the statement is in `content`, such as `summary` or `timeline.events.2`'),
    sources: z.array(z.int()).describe('The `seq` of each message that it was compared with'),
    verdict: z.enum(['matched', 'mismatched', 'uncited']).describe('Any but `matched` is shown as 待確認'),
    missing: z.array(z.string()).describe('The values that are not supported, as the statement spells them'),
    reason: checkReasonSchema.nullable().describe('Null when matched'),
  })
  .meta({ id: 'StatementCheck' });
export type StatementCheck = z.infer<typeof statementCheckSchema>;
