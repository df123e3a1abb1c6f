import { Column, Entity, ForeignKey, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import type { ActionKind, ActionStatus } from '#libs/contracts';
import { InstantColumn } from '../instant-column.js';
import type { MemberEntity } from './member.entity.js';
import { MessageEntity } from './message.entity.js';
import { RoomEntity } from './room.entity.js';
import { UserEntity } from './user.entity.js';

@Entity('actions')
export class ActionEntity {
  @PrimaryColumn('uuid')
  @ForeignKey(() => RoomEntity)
  roomId!: string;

  @PrimaryColumn('integer')
  number!: number;

  @Column('text')
  kind!: ActionKind;

  @Column('text')
  description!: string;

  /** Stays when the owner leaves the room: who did the work is part of the record. */
  @Index('actions_by_owner')
  @Column('text', { nullable: true })
  ownerId!: string | null;

  /** Also null for someone invited before their first sign-in. */
  @ManyToOne(() => UserEntity, { createForeignKeyConstraints: false })
  @JoinColumn({ name: 'owner_id' })
  owner!: Pick<UserEntity, 'userId' | 'displayName'> | null;

  /** Not a column: the owner's place in the room, where a query joins it and they still have one. */
  membership?: MemberEntity | null;

  @Column('date', { nullable: true })
  dueDate!: string | null;

  @Column('text')
  status!: ActionStatus;

  @InstantColumn({ nullable: true })
  completedAt!: Date | null;

  @Column('uuid', { nullable: true })
  sourceId!: string | null;

  @ManyToOne(() => MessageEntity)
  @JoinColumn({ name: 'source_id' })
  source!: Pick<MessageEntity, 'messageId' | 'seq' | 'deletedAt'> | null;

  @Column('text')
  createdBy!: string;

  @InstantColumn()
  createdAt!: Date;

  @InstantColumn()
  updatedAt!: Date;
}
