import type { MemberEntity, MessageEntity, RoomEntity, UserEntity } from '#libs/database';
import type { SnapshotFile, SnapshotMember, SnapshotMessage, SnapshotRoom } from './snapshot.js';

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
  return {
    seq: message.seq,
    sender_id: message.senderId,
    sender_name: message.sender.displayName,
    message_type: message.messageType,
    content: message.content,
    event: message.event,
    file_id: message.fileId,
    reply_to_seq: message.replyToSeq,
    pinned: message.pinned,
    created_at: message.createdAt.toISOString(),
  };
}

export function snapshotFiles(messages: readonly MessageEntity[]): SnapshotFile[] {
  const files: SnapshotFile[] = [];
  let lastText: string | null = null;
  let awaitingText: SnapshotFile[] = [];
  for (const { file, messageType, content, seq, sender, createdAt } of messages) {
    if (messageType === 'text') {
      for (const earlier of awaitingText) earlier.context_after = content;
      awaitingText = [];
      lastText = content;
    }
    if (!file) continue;
    const { preview } = file;
    const entry: SnapshotFile = {
      file_id: file.fileId,
      seq,
      filename: file.filename,
      file_type: file.fileType,
      size: file.size,
      uploader_display_name: sender.displayName,
      uploaded_at: createdAt.toISOString(),
      caption: content || null,
      context_before: lastText,
      context_after: null,
      preview: preview && {
        key: preview.key,
        format: preview.format,
        width: preview.width,
        height: preview.height,
      },
    };
    files.push(entry);
    awaitingText.push(entry);
  }
  return files;
}
