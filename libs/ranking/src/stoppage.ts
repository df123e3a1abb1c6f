import { CLOCK_TIME } from './cues/time.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import { fold } from './text/fold.js';

/** An order is carried out within this many statements. */
const OBEYED_WITHIN = 5;

export interface Stoppage {
  /** The word that work has stopped: one that gives the time is preferred, then one of a deliberate stop. */
  stop: Statement | undefined;
  /** The call for that stop, when it did not happen by itself. */
  stopOrder: Statement | undefined;
  /** The go-ahead on which work resumed. */
  restartOrder: Statement | undefined;
}

export function stoppageOf(statements: readonly Statement[], resumption: Statement | undefined): Stoppage {
  const stops = statements.filter(
    (statement) =>
      statement.signals.has('stopped') &&
      !isQuestion(statement) &&
      statement.message.seq < (resumption?.message.seq ?? Infinity),
  );
  const stop = stops.find(isTimed) ?? stops.find(({ signals }) => signals.has('reached')) ?? stops[0];
  const leadingTo = (outcome: Statement | undefined): Statement[] => {
    const at = outcome ? statements.indexOf(outcome) : 0;
    return statements
      .slice(Math.max(0, at - OBEYED_WITHIN), at)
      .filter((one) => one.message.sender_id !== outcome?.message.sender_id && !isQuestion(one));
  };
  return {
    stop,
    stopOrder: leadingTo(stop).findLast(
      ({ signals, quote }) =>
        signals.has('containment') &&
        !hasAny(signals, 'guess', 'reached') &&
        /停|stop|shut|halt/i.test(quote),
    ),
    restartOrder: leadingTo(resumption).findLast(({ signals }) => signals.has('decision')),
  };
}

function isTimed({ quote }: Statement): boolean {
  return CLOCK_TIME.test(fold(quote));
}
