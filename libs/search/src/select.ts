import type { EntityManager } from 'typeorm';

/** Plain SQL with `:named` parameters, which is how `roomScope` writes its conditions. */
export function select<Row>(manager: EntityManager, sql: string, parameters: object): Promise<Row[]> {
  return manager.query<Row[]>(...manager.dataSource.driver.escapeQueryWithParameters(sql, parameters));
}
