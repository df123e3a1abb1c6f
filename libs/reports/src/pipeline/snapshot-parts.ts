import type { FileEntity, MemberEntity, MessageEntity, RoomEntity, UserEntity } from '#libs/database';
import { senderOf } from '#libs/messages';
import type { BareFile, SnapshotMember, SnapshotMessage, SnapshotRoom } from '#libs/snapshot';

export function snapshotRoom(room: RoomEntity, opener: UserEntity): SnapshotRoom {
  return {
    room_id: room.roomId,
    incident_no: room.incidentNo,
    title: room.title,
    incident_type: room.incidentType,
    severity: room.severity,
    status: room.status,
    location: room.location,
    equipment: room.equipment,
    description: room.description,
    lots: room.lots,
    resolution_notes: room.resolutionNotes,
    created_by: room.createdBy,
    created_by_name: opener.displayName,
    created_at: room.createdAt.toISOString(),
    resolved_at: room.resolvedAt?.toISOString() ?? null,
  };
}

export function snapshotMember({ userId, user, role }: MemberEntity): SnapshotMember {
  return {
    user_id: userId,
    display_name: user?.displayName ?? userId,
    job_title: user?.jobTitle ?? null,
    role,
  };
}

export function snapshotMessage(message: MessageEntity): SnapshotMessage {
  const sender = senderOf(message);
  return {
    seq: message.seq,
    sender_id: sender.user_id,
    sender_name: sender.display_name,
    message_type: message.messageType,
    content: wordsOf(message),
    event: message.event,
    file_id: message.fileId,
    reply_to_seq: message.replyToSeq,
    pinned: message.pinned,
    created_at: message.createdAt.toISOString(),
  };
}

/** Nobody said "[貼圖]", so a writer gets nothing to quote, unless someone pinned it for the report to show. */
function wordsOf({ importedAs, pinned, content }: MessageEntity): string {
  return importedAs === 'placeholder' && !pinned ? '' : content;
}

export function bareFile({ fileId, filename, fileType, size, preview }: FileEntity): BareFile {
  return {
    file_id: fileId,
    filename,
    file_type: fileType,
    size,
    preview: preview && {
      key: preview.key,
      format: preview.format,
      width: preview.width,
      height: preview.height,
      pages: preview.pages,
      brightened: preview.brightened,
    },
  };
}
