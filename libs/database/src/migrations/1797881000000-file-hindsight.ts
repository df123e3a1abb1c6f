import type { MigrationInterface, QueryRunner } from 'typeorm';

export class FileHindsight1797881000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE report_versions ADD COLUMN hindsight jsonb');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE report_versions DROP COLUMN hindsight');
  }
}
