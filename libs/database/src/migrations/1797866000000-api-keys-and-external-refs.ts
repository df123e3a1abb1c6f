import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ApiKeysAndExternalRefs1797866000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE api_keys (
        key_id uuid PRIMARY KEY,
        hash text NOT NULL UNIQUE,
        prefix text NOT NULL,
        name text NOT NULL,
        scope text NOT NULL,
        user_id text NOT NULL REFERENCES users,
        created_at timestamptz(3) NOT NULL,
        last_used_at timestamptz(3),
        revoked_at timestamptz(3)
      );
      CREATE INDEX api_keys_by_user ON api_keys (user_id);
      ALTER TABLE audit_entries ADD key_id uuid;

      ALTER TABLE rooms ADD external_ref text;
      CREATE INDEX rooms_by_external_ref ON rooms (external_ref) WHERE external_ref IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE rooms DROP external_ref;
      ALTER TABLE audit_entries DROP key_id;
      DROP TABLE api_keys;
    `);
  }
}
