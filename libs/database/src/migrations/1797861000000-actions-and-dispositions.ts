import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ActionsAndDispositions1797861000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE actions (
        room_id uuid REFERENCES rooms,
        number integer,
        kind text NOT NULL,
        description text NOT NULL,
        owner_id text,
        due_date date,
        status text NOT NULL,
        completed_at timestamptz(3),
        source_id uuid REFERENCES messages,
        created_by text NOT NULL,
        created_at timestamptz(3) NOT NULL,
        updated_at timestamptz(3) NOT NULL,
        PRIMARY KEY (room_id, number)
      );
      CREATE INDEX actions_by_owner ON actions (owner_id);

      CREATE TABLE dispositions (
        room_id uuid REFERENCES rooms,
        lot_key text,
        version integer NOT NULL,
        portions jsonb NOT NULL,
        changed_by text NOT NULL,
        PRIMARY KEY (room_id, lot_key)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE dispositions, actions');
  }
}
