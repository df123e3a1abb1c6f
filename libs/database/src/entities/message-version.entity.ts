import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { InstantColumn } from '../instant-column.js';
import { MessageEntity } from './message.entity.js';

/** The text that a message had before an edit or its deletion, kept for the audit trail. */
@Entity('message_versions')
export class MessageVersionEntity {
  @PrimaryColumn('uuid')
  @ForeignKey(() => MessageEntity)
  messageId!: string;

  @PrimaryColumn('integer')
  revision!: number;

  @Column('text')
  content!: string;

  @Column('text')
  replacedBy!: string;

  @InstantColumn()
  replacedAt!: Date;
}
