import { Column, Entity, ForeignKey, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import type { RoomRole } from '#libs/contracts';
import { InstantColumn } from '../instant-column.js';
import { RoomEntity } from './room.entity.js';
import { UserEntity } from './user.entity.js';

@Entity('room_members')
export class MemberEntity {
  @PrimaryColumn('uuid')
  @ForeignKey(() => RoomEntity)
  roomId!: string;

  @Index('room_members_by_user')
  @PrimaryColumn('text')
  userId!: string;

  /** Null for someone invited before their first sign-in. */
  @ManyToOne(() => UserEntity, { createForeignKeyConstraints: false })
  @JoinColumn({ name: 'user_id' })
  user!: UserEntity | null;

  @Column('text')
  role!: RoomRole;

  @Column('integer')
  lastReadSeq!: number;

  @InstantColumn()
  addedAt!: Date;
}
