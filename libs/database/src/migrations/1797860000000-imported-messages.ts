import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ImportedMessages1797860000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE messages
        ALTER sender_id DROP NOT NULL,
        ADD imported_as text,
        ADD imported_sender text,
        ADD CONSTRAINT messages_sent_or_imported CHECK ((sender_id IS NULL) = (imported_as IS NOT NULL));

      CREATE TABLE room_imports (
        user_id text NOT NULL,
        client_id text NOT NULL,
        room_id uuid NOT NULL REFERENCES rooms,
        message_count integer NOT NULL,
        PRIMARY KEY (user_id, client_id)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE room_imports;
      ALTER TABLE messages DROP imported_as, DROP imported_sender, ALTER sender_id SET NOT NULL;
    `);
  }
}
