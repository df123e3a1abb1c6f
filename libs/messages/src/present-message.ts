import { importedSenderId, type Message, type Person, type RoomFile } from '#libs/contracts';
import type { FileEntity, MessageEntity } from '#libs/database';

/** The account that wrote a message, or the name that it was imported under. */
export function senderOf({ sender, importedSender }: MessageEntity): Person {
  if (sender) return { user_id: sender.userId, display_name: sender.displayName };
  const name = importedSender ?? '';
  return { user_id: importedSenderId(name), display_name: name };
}

export function presentMessage(message: MessageEntity): Message {
  const sender = senderOf(message);
  return {
    message_id: message.messageId,
    room_id: message.roomId,
    seq: message.seq,
    revision: message.revision,
    client_id: message.clientId,
    sender_id: sender.user_id,
    sender_name: sender.display_name,
    imported: message.importedAs !== null,
    message_type: message.messageType,
    content: message.content,
    file: message.file && !message.deletedAt ? presentFile(message.file, message) : null,
    event: message.event,
    reply_to: message.replyTo,
    reply_to_seq: message.replyToSeq,
    mentions: message.mentions,
    pinned: message.pinned,
    created_at: message.createdAt.toISOString(),
    edited_at: message.editedAt?.toISOString() ?? null,
    deleted_at: message.deletedAt?.toISOString() ?? null,
  };
}

export function presentFile(file: FileEntity, carrier: MessageEntity): RoomFile {
  const uploader = senderOf(carrier);
  return {
    file_id: file.fileId,
    room_id: carrier.roomId,
    message_id: carrier.messageId,
    seq: carrier.seq,
    filename: file.filename,
    file_type: file.fileType,
    mime_type: file.mimeType,
    size: file.size,
    sha256: file.sha256,
    width: file.preview?.width ?? null,
    height: file.preview?.height ?? null,
    pages: file.preview?.pages ?? null,
    brightened: file.preview?.brightened ?? false,
    caption: carrier.content || null,
    uploader_id: uploader.user_id,
    uploader_name: uploader.display_name,
    uploaded_at: carrier.createdAt.toISOString(),
  };
}
