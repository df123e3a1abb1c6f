import type { MigrationInterface, QueryRunner } from 'typeorm';

export class PendingPreviews1797865000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // HEIC and BMP had no preview. A PNG's or a TIFF's may be black, and a TIFF's pages were not counted.
    await runner.query(`
      CREATE TABLE pending_previews (
        file_id uuid PRIMARY KEY REFERENCES files,
        due_at timestamptz(3) NOT NULL
      );
      CREATE INDEX pending_previews_by_due ON pending_previews (due_at);

      INSERT INTO pending_previews
      SELECT file_id, created_at FROM files JOIN messages USING (file_id)
      WHERE mime_type ~ '^image/(hei[cf]|bmp|png|tiff)' AND deleted_at IS NULL AND preview -> 'brightened' IS NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE pending_previews');
  }
}
