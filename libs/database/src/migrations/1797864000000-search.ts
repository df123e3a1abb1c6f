import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Search1797864000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // No foreign keys: checking one would lock the room's row, which every sender needs.
    await runner.query(`
      -- Each character, each pair, and each three of ASCII, whose pairs are too few to tell texts apart.
      -- As numbers of 21 bits a character, so that no locale has a say.
      CREATE FUNCTION search_grams(folded text) RETURNS bigint[]
      LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 2000 AS $$
      DECLARE
        grams bigint[] := '{}';
        letter text;
        one bigint; two bigint; three bigint;
      BEGIN
        FOREACH letter IN ARRAY string_to_array(folded, NULL) LOOP
          three := two; two := one; one := ascii(letter);
          IF one = 32 THEN one := NULL; CONTINUE; END IF;
          grams := grams || one;
          IF two IS NOT NULL THEN grams := grams || ((two << 21) | one); END IF;
          IF (three | two | one) < 128 THEN grams := grams || ((three << 42) | (two << 21) | one); END IF;
        END LOOP;
        RETURN grams;
      END $$;

      CREATE TABLE search_entries (
        source_id uuid PRIMARY KEY,
        room_id uuid NOT NULL,
        created_at timestamptz(3) NOT NULL,
        seq integer NOT NULL,
        kind text NOT NULL,
        sender_id text,
        imported_sender text,
        folded text NOT NULL
      );
      CREATE INDEX search_entries_by_gram ON search_entries USING gin (search_grams(folded))
        WITH (gin_pending_list_limit = 1024);
      CREATE INDEX search_entries_by_time ON search_entries (created_at, seq, source_id);
      CREATE INDEX search_entries_by_kind ON search_entries (kind, created_at, seq, source_id)
        WHERE kind <> 'message';
      CREATE INDEX search_entries_by_room ON search_entries (room_id, seq);

      CREATE TABLE search_rooms (
        room_id uuid PRIMARY KEY,
        created_at timestamptz(3) NOT NULL,
        indexed_revision integer NOT NULL,
        equipment_key text,
        lot_keys text[] COLLATE "C" NOT NULL,
        fact_terms text[] COLLATE "C" NOT NULL,
        talk_terms text[] COLLATE "C" NOT NULL
      );
      CREATE INDEX search_rooms_by_equipment ON search_rooms (equipment_key, created_at);
      CREATE INDEX search_rooms_by_term ON search_rooms USING gin (lot_keys, fact_terms, talk_terms)
        WITH (gin_pending_list_limit = 256);
      CREATE INDEX search_rooms_by_time ON search_rooms (created_at);

      CREATE TABLE search_backlog (
        change_id bigserial PRIMARY KEY,
        room_id uuid NOT NULL,
        part text NOT NULL
      );
      CREATE INDEX search_backlog_by_room ON search_backlog (room_id);

      CREATE FUNCTION add_to_search_backlog() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        INSERT INTO search_backlog (room_id, part) VALUES (NEW.room_id, TG_ARGV[0]);
        RETURN NULL;
      END $$;
      CREATE TRIGGER search_follows_messages AFTER INSERT OR UPDATE OF revision ON rooms
        FOR EACH ROW EXECUTE FUNCTION add_to_search_backlog('messages');
      CREATE TRIGGER search_follows_facts
        AFTER INSERT OR UPDATE OF incident_no, title, location, equipment, description, lots, resolution_notes, created_at
        ON rooms FOR EACH ROW EXECUTE FUNCTION add_to_search_backlog('records');
      CREATE TRIGGER search_follows_reports AFTER INSERT OR UPDATE OF status, report_json ON generated_reports
        FOR EACH ROW WHEN (NEW.status = 'completed') EXECUTE FUNCTION add_to_search_backlog('records');
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TRIGGER search_follows_reports ON generated_reports;
      DROP TRIGGER search_follows_facts ON rooms;
      DROP TRIGGER search_follows_messages ON rooms;
      DROP TABLE search_backlog, search_rooms, search_entries;
      DROP FUNCTION add_to_search_backlog, search_grams;
    `);
  }
}
