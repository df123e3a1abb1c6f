import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CheckedReports1797840000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE generated_reports
        ADD language text NOT NULL DEFAULT 'zh-TW',
        ADD attempt integer NOT NULL DEFAULT 0,
        ADD progress jsonb,
        ADD checks jsonb,
        ADD omitted_pins integer[],
        ADD coverage jsonb;
      ALTER TABLE generated_reports ALTER language DROP DEFAULT;

      DROP INDEX generated_reports_running;
      CREATE UNIQUE INDEX generated_reports_running
        ON generated_reports (room_id, generated_by, writer, language)
        WHERE status NOT IN ('completed', 'failed');

      CREATE TABLE report_digests (
        room_id uuid REFERENCES rooms,
        digest_key text,
        content text NOT NULL,
        created_at timestamptz(3) NOT NULL,
        PRIMARY KEY (room_id, digest_key)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE report_digests;
      ALTER TABLE generated_reports
        DROP language, DROP attempt, DROP progress, DROP checks, DROP omitted_pins, DROP coverage;
      CREATE UNIQUE INDEX generated_reports_running ON generated_reports (room_id, generated_by, writer)
        WHERE status NOT IN ('completed', 'failed');
    `);
  }
}
