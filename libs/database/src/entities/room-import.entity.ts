import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { RoomEntity } from './room.entity.js';

/** What a request to import came to, so that its repeat gets the same answer. */
@Entity('room_imports')
export class RoomImportEntity {
  @PrimaryColumn('text')
  userId!: string;

  @PrimaryColumn('text')
  clientId!: string;

  @Column('uuid')
  @ForeignKey(() => RoomEntity)
  roomId!: string;

  @Column('integer')
  messageCount!: number;
}
