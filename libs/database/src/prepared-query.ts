import type pg from 'pg';
import { type EntityManager, QueryFailedError } from 'typeorm';

/**
 * For the few queries that every message or request pays for. TypeORM builds a query anew each time, and has
 * PostgreSQL plan it anew, which together cost several times what running it does.
 */
export class PreparedQuery<Row> {
  constructor(
    private readonly name: string,
    private readonly text: string,
  ) {}

  /** In the manager's transaction, if it has one. */
  async run(manager: EntityManager, values: unknown[]): Promise<Row[]> {
    const runner = manager.queryRunner ?? manager.dataSource.createQueryRunner();
    const client = (await runner.connect()) as pg.PoolClient;
    try {
      return (await client.query({ name: this.name, text: this.text, values })).rows as Row[];
    } catch (error) {
      throw new QueryFailedError(this.text, values, error as Error);
    } finally {
      if (!manager.queryRunner) await runner.release();
    }
  }
}
