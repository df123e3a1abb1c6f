import {
  Check,
  Column,
  Entity,
  ForeignKey,
  Index,
  JoinColumn,
  ManyToOne,
  PrimaryColumn,
  Unique,
} from 'typeorm';
import type { ImportedKind, MessageType, RoomEvent } from '#libs/contracts';
import { InstantColumn } from '../instant-column.js';
import { FileEntity } from './file.entity.js';
import { RoomEntity } from './room.entity.js';
import { UserEntity } from './user.entity.js';

@Entity('messages')
@Unique(['roomId', 'seq'])
@Index('messages_by_revision', ['roomId', 'revision'])
@Index('messages_by_client_id', ['roomId', 'senderId', 'clientId'], {
  unique: true,
  where: 'client_id IS NOT NULL',
})
@Index('messages_by_file', ['fileId'], { unique: true, where: 'file_id IS NOT NULL' })
@Check('messages_sent_or_imported', '(sender_id IS NULL) = (imported_as IS NOT NULL)')
export class MessageEntity {
  @PrimaryColumn('uuid')
  messageId!: string;

  @Column('uuid')
  @ForeignKey(() => RoomEntity)
  roomId!: string;

  @Column('integer')
  seq!: number;

  @Column('integer')
  revision!: number;

  @Column('text', { nullable: true })
  clientId!: string | null;

  /** Null on an imported message, which no account wrote. */
  @Column('text', { nullable: true })
  senderId!: string | null;

  @ManyToOne(() => UserEntity)
  @JoinColumn({ name: 'sender_id' })
  sender!: Pick<UserEntity, 'userId' | 'displayName'> | null;

  @Column('text', { nullable: true })
  importedAs!: ImportedKind | null;

  /** The name in the export. A notice has none. */
  @Column('text', { nullable: true })
  importedSender!: string | null;

  @Column('text')
  messageType!: MessageType;

  @Column('text')
  content!: string;

  @Column('jsonb', { nullable: true })
  event!: RoomEvent | null;

  @Column('uuid', { nullable: true })
  fileId!: string | null;

  @ManyToOne(() => FileEntity)
  @JoinColumn({ name: 'file_id' })
  file!: FileEntity | null;

  @Column('uuid', { nullable: true })
  replyTo!: string | null;

  @Column('integer', { nullable: true })
  replyToSeq!: number | null;

  @Column('text', { array: true })
  mentions!: string[];

  @Column('boolean')
  pinned!: boolean;

  @InstantColumn()
  createdAt!: Date;

  @InstantColumn({ nullable: true })
  editedAt!: Date | null;

  @InstantColumn({ nullable: true })
  deletedAt!: Date | null;
}
