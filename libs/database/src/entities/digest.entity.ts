import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { InstantColumn } from '../instant-column.js';
import { RoomEntity } from './room.entity.js';

/** What a model made of a stretch of a long room, kept so that the next report need not pay for it. */
@Entity('report_digests')
export class DigestEntity {
  @PrimaryColumn('uuid')
  @ForeignKey(() => RoomEntity)
  roomId!: string;

  /** A hash of what the model was asked, so that a changed message is never answered from here. */
  @PrimaryColumn('text')
  digestKey!: string;

  @Column('text')
  content!: string;

  @InstantColumn()
  createdAt!: Date;
}
