import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ReportVersions1797863000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE generated_reports
        ADD template text NOT NULL DEFAULT 'standard',
        ADD form_version integer,
        ADD version integer NOT NULL DEFAULT 1,
        ADD confirmations jsonb NOT NULL DEFAULT '[]',
        ADD approval_state text NOT NULL DEFAULT 'draft',
        ADD approved_version integer,
        ADD approved_sha256 text;

      DROP INDEX generated_reports_running;
      CREATE UNIQUE INDEX generated_reports_running
        ON generated_reports (room_id, generated_by, writer, language, template, (coalesce(form_version, 0)))
        WHERE status NOT IN ('completed', 'failed');
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX generated_reports_running;
      ALTER TABLE generated_reports
        DROP template, DROP form_version, DROP version, DROP confirmations, DROP approval_state,
        DROP approved_version, DROP approved_sha256;
      CREATE UNIQUE INDEX generated_reports_running
        ON generated_reports (room_id, generated_by, writer, language)
        WHERE status NOT IN ('completed', 'failed');
    `);
  }
}
