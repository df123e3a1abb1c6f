import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Webhooks1797867000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE webhooks (
        webhook_id uuid PRIMARY KEY,
        url text NOT NULL,
        events text[] NOT NULL,
        enabled boolean NOT NULL,
        secret text NOT NULL,
        last_result jsonb,
        created_at timestamptz(3) NOT NULL
      );

      CREATE TABLE webhook_deliveries (
        delivery_id uuid PRIMARY KEY,
        webhook_id uuid NOT NULL REFERENCES webhooks ON DELETE CASCADE,
        event text NOT NULL,
        body text NOT NULL,
        attempts integer NOT NULL,
        due_at timestamptz(3) NOT NULL,
        created_at timestamptz(3) NOT NULL
      );
      CREATE INDEX webhook_deliveries_by_turn ON webhook_deliveries (webhook_id, due_at);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE webhook_deliveries, webhooks');
  }
}
