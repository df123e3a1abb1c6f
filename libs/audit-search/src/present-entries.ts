import { type EntityManager, In } from 'typeorm';
import { type AuditEntry, auditEventSchema } from '#libs/contracts';
import { ApiKeyEntity, type AuditEntryEntity, RoomEntity } from '#libs/database';
import { namesOf } from '#libs/users';

/** The text that an edit left is the one that the next edit replaced, or else today's. */
const MESSAGE_TEXTS = `
  SELECT entry.entry_id, version.content AS before, coalesce(
    (SELECT later.content FROM message_versions later
     WHERE later.message_id = version.message_id AND later.revision > version.revision
     ORDER BY later.revision LIMIT 1),
    message.content
  ) AS after
  FROM audit_entries entry
  JOIN message_versions version ON version.message_id = (entry.details->>'message_id')::uuid
    AND version.revision = (entry.details->>'revision')::integer
  JOIN messages message USING (message_id)
  WHERE entry.entry_id = ANY ($1)`;

/** Looks up the people, rooms, keys and texts that these entries name, for all of them at once. */
export async function presenterFor(
  manager: EntityManager,
  entries: AuditEntryEntity[],
): Promise<(entry: AuditEntryEntity) => AuditEntry> {
  const userIds = entries.flatMap(({ actorId, subjectId }) => [actorId, subjectId]);
  const nameOf = await namesOf(
    manager,
    userIds.filter((userId) => userId !== null),
  );
  const rooms = await manager.findBy(RoomEntity, {
    roomId: In(entries.flatMap(({ roomId }) => roomId ?? [])),
  });
  const keys = await manager.findBy(ApiKeyEntity, { keyId: In(entries.flatMap(({ keyId }) => keyId ?? [])) });
  const texts = await manager.query<{ entry_id: string; before: string; after: string }[]>(MESSAGE_TEXTS, [
    entries.map(({ entryId }) => entryId),
  ]);

  const person = (userId: string | null): AuditEntry['actor'] =>
    userId === null ? null : { user_id: userId, display_name: nameOf(userId) };

  return (entry) => {
    const room = rooms.find(({ roomId }) => roomId === entry.roomId);
    const text = texts.find(({ entry_id }) => entry_id === entry.entryId);
    const key = keys.find(({ keyId }) => keyId === entry.keyId);
    return {
      entry_id: entry.entryId,
      at: entry.at.toISOString(),
      ...auditEventSchema.parse(entry),
      actor: person(entry.actorId),
      subject: person(entry.subjectId),
      room: room ? { room_id: room.roomId, incident_no: room.incidentNo, title: room.title } : null,
      text: text ? { before: text.before, after: text.after } : null,
      api_key: key ? { key_id: key.keyId, name: key.name } : null,
      address: entry.address,
      request_id: entry.requestId,
    };
  };
}
