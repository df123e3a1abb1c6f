import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SearchFacts1797880000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- Not on the table of rooms, where every message would pay for it.
      CREATE INDEX search_facts_by_gram ON search_entries USING gin (search_grams(folded))
        WITH (gin_pending_list_limit = 64) WHERE kind = 'room';
      -- It led PostgreSQL through thousands of rooms for terms that their own index finds at once.
      DROP INDEX search_rooms_by_time;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE INDEX search_rooms_by_time ON search_rooms (created_at);
      DROP INDEX search_facts_by_gram;
    `);
  }
}
