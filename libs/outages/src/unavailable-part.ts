import pg from 'pg';
import { QueryRunnerAlreadyReleasedError, QueryRunnerProviderAlreadyReleasedError } from 'typeorm';
import type { Part } from '#libs/contracts';
import { PartUnavailable } from './part-unavailable.js';

/** SQLSTATEs: a broken connection, a full disk or server, a shutdown, an abandoned transaction, a standby. */
const DATABASE_STATES = /^(0800.|53...|57P0.|25P03|25006)$/;

// Neither driver gives its own errors a code.
const DATABASE_WORDING =
  /^(Connection terminated|timeout exceeded when trying to connect|Client .* is not queryable)/;
const REDIS_WORDING =
  /^(Connection is closed|Stream isn't writeable|Reached the max retries per request|Command aborted due to connection close|(LOADING|READONLY|MISCONF|OOM) )/;

/** The part whose absence an error shows, if it shows that and not a fault of the request or of ours. */
export function unavailablePart(error: unknown): Part | undefined {
  if (error instanceof PartUnavailable) return error.part;
  if (!(error instanceof Error)) return undefined;
  if (isLostDatabase(error)) return 'database';
  if (REDIS_WORDING.test(error.message)) return 'queue';
  return unavailablePart('driverError' in error ? error.driverError : error.cause);
}

function isLostDatabase(error: Error): boolean {
  if (error instanceof pg.DatabaseError) return DATABASE_STATES.test(error.code ?? '');
  return (
    DATABASE_WORDING.test(error.message) ||
    // TypeORM copies a socket's error onto that of the query,
    ('driverError' in error && 'syscall' in error) ||
    // and releases a transaction whose connection is lost between two statements.
    error instanceof QueryRunnerAlreadyReleasedError ||
    error instanceof QueryRunnerProviderAlreadyReleasedError
  );
}
