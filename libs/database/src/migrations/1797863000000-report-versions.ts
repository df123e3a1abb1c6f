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
        ADD waiting_for text,
        ADD approved_version integer,
        ADD approved_sha256 text;
      CREATE INDEX generated_reports_waiting ON generated_reports (waiting_for) WHERE waiting_for IS NOT NULL;

      DROP INDEX generated_reports_running;
      CREATE UNIQUE INDEX generated_reports_running
        ON generated_reports (room_id, generated_by, writer, language, template, (coalesce(form_version, 0)))
        WHERE status NOT IN ('completed', 'failed');

      CREATE TABLE report_versions (
        report_id uuid REFERENCES generated_reports,
        version integer,
        revision integer NOT NULL,
        author_id text NOT NULL,
        author_name text NOT NULL,
        created_at timestamptz(3) NOT NULL,
        restored_from integer,
        content jsonb NOT NULL,
        checks jsonb,
        confirmations jsonb NOT NULL,
        omitted_pins integer[],
        photos uuid[],
        snapshot jsonb,
        PRIMARY KEY (report_id, version)
      );

      INSERT INTO report_versions
        (report_id, version, revision, author_id, author_name, created_at, content, checks, confirmations, omitted_pins)
      SELECT report_id, 1, 1, generated_by, coalesce(snapshot ->> 'requested_by', generated_by), generated_at,
        report_json, checks, '[]', omitted_pins
      FROM generated_reports WHERE status = 'completed';

      CREATE TABLE approval_steps (
        report_id uuid REFERENCES generated_reports,
        step integer,
        move text NOT NULL,
        version integer NOT NULL,
        actor_id text NOT NULL,
        actor_name text NOT NULL,
        at timestamptz(3) NOT NULL,
        comment text,
        approver_id text,
        approver_name text,
        storage_key text,
        sha256 text,
        PRIMARY KEY (report_id, step)
      );

      CREATE FUNCTION refuse_record_change() RETURNS trigger LANGUAGE plpgsql AS
        $$ BEGIN RAISE EXCEPTION '% is append-only', TG_TABLE_NAME; END $$;
      CREATE TRIGGER report_versions_append_only BEFORE UPDATE OR DELETE ON report_versions
        FOR EACH ROW EXECUTE FUNCTION refuse_record_change();
      CREATE TRIGGER approval_steps_append_only BEFORE UPDATE OR DELETE ON approval_steps
        FOR EACH ROW EXECUTE FUNCTION refuse_record_change();
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE approval_steps, report_versions;
      DROP FUNCTION refuse_record_change;
      DROP INDEX generated_reports_running;
      ALTER TABLE generated_reports
        DROP template, DROP form_version, DROP version, DROP confirmations, DROP approval_state,
        DROP waiting_for, DROP approved_version, DROP approved_sha256;
      CREATE UNIQUE INDEX generated_reports_running
        ON generated_reports (room_id, generated_by, writer, language)
        WHERE status NOT IN ('completed', 'failed');
    `);
  }
}
