import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ActionsAndDispositions1797861000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(``);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(``);
  }
}
