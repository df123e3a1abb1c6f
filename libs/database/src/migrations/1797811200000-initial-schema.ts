import type { MigrationInterface, QueryRunner } from 'typeorm';

export class InitialSchema1797811200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE users (
        user_id text PRIMARY KEY,
        display_name text NOT NULL,
        office_location text,
        job_title text,
        password_hash text,
        is_admin boolean NOT NULL,
        disabled boolean NOT NULL,
        last_login_at timestamptz(3),
        created_at timestamptz(3) NOT NULL
      );

      CREATE TABLE sessions (
        session_id text PRIMARY KEY,
        user_id text NOT NULL REFERENCES users,
        created_at timestamptz(3) NOT NULL,
        expires_at timestamptz(3) NOT NULL
      );
      CREATE INDEX sessions_by_user ON sessions (user_id);

      CREATE TABLE incident_counters (
        day text PRIMARY KEY,
        last_number integer NOT NULL
      );

      CREATE TABLE rooms (
        room_id uuid PRIMARY KEY,
        incident_no text NOT NULL UNIQUE,
        title text NOT NULL,
        incident_type text NOT NULL,
        severity text NOT NULL,
        status text NOT NULL,
        location text,
        equipment text,
        description text,
        lots text[] NOT NULL,
        visibility text NOT NULL,
        resolution_notes text,
        created_by text NOT NULL,
        created_at timestamptz(3) NOT NULL,
        resolved_at timestamptz(3),
        last_activity_at timestamptz(3) NOT NULL,
        last_seq integer NOT NULL,
        revision integer NOT NULL
      );
      CREATE INDEX rooms_by_activity ON rooms (last_activity_at, room_id);

      CREATE TABLE room_members (
        room_id uuid REFERENCES rooms,
        user_id text,
        role text NOT NULL,
        last_read_seq integer NOT NULL,
        added_at timestamptz(3) NOT NULL,
        PRIMARY KEY (room_id, user_id)
      );
      CREATE INDEX room_members_by_user ON room_members (user_id);

      CREATE TABLE files (
        file_id uuid PRIMARY KEY,
        filename text NOT NULL,
        file_type text NOT NULL,
        mime_type text NOT NULL,
        size bigint NOT NULL,
        sha256 text NOT NULL,
        storage_key text NOT NULL,
        preview jsonb
      );

      CREATE TABLE messages (
        message_id uuid PRIMARY KEY,
        room_id uuid NOT NULL REFERENCES rooms,
        seq integer NOT NULL,
        revision integer NOT NULL,
        client_id text,
        sender_id text NOT NULL REFERENCES users,
        message_type text NOT NULL,
        content text NOT NULL,
        event jsonb,
        file_id uuid REFERENCES files,
        reply_to uuid,
        reply_to_seq integer,
        mentions text[] NOT NULL,
        pinned boolean NOT NULL,
        created_at timestamptz(3) NOT NULL,
        edited_at timestamptz(3),
        deleted_at timestamptz(3),
        UNIQUE (room_id, seq)
      );
      CREATE INDEX messages_by_revision ON messages (room_id, revision);
      CREATE UNIQUE INDEX messages_by_client_id ON messages (room_id, sender_id, client_id)
        WHERE client_id IS NOT NULL;
      CREATE UNIQUE INDEX messages_by_file ON messages (file_id) WHERE file_id IS NOT NULL;

      CREATE TABLE message_versions (
        message_id uuid REFERENCES messages,
        revision integer,
        content text NOT NULL,
        replaced_by text NOT NULL,
        replaced_at timestamptz(3) NOT NULL,
        PRIMARY KEY (message_id, revision)
      );

      CREATE TABLE generated_reports (
        report_id uuid PRIMARY KEY,
        room_id uuid NOT NULL REFERENCES rooms,
        generated_by text NOT NULL REFERENCES users,
        generated_at timestamptz(3) NOT NULL,
        writer text NOT NULL,
        status text NOT NULL,
        stage text,
        report_title text NOT NULL,
        snapshot jsonb,
        report_json jsonb,
        docx_storage_path text,
        error_code text,
        error_message text,
        technical_error text,
        raw_answer text,
        dify_message_id text,
        dify_conversation_id text,
        prompt_tokens integer,
        completion_tokens integer
      );
      CREATE INDEX generated_reports_by_room ON generated_reports (room_id, generated_at, report_id);
      CREATE UNIQUE INDEX generated_reports_running ON generated_reports (room_id, generated_by, writer)
        WHERE status NOT IN ('completed', 'failed');
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE generated_reports, message_versions, messages, files, room_members, rooms,
        incident_counters, sessions, users
    `);
  }
}
