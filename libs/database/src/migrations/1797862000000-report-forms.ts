import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ReportForms1797862000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE report_forms (
        version integer PRIMARY KEY,
        template text NOT NULL,
        in_use boolean NOT NULL,
        filename text NOT NULL,
        size integer NOT NULL,
        sha256 text NOT NULL,
        storage_key text NOT NULL,
        placeholders text[] NOT NULL,
        uploaded_by text NOT NULL REFERENCES users,
        uploaded_at timestamptz(3) NOT NULL
      );
      CREATE UNIQUE INDEX report_forms_in_use ON report_forms (template) WHERE in_use;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE report_forms');
  }
}
