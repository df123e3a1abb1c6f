import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { Portion } from '#libs/contracts';
import { RoomEntity } from './room.entity.js';

/** Outlives its LOT's removal from the room, unseen, so that adding the LOT again brings it back. */
@Entity('dispositions')
export class DispositionEntity {
  @PrimaryColumn('uuid')
  @ForeignKey(() => RoomEntity)
  roomId!: string;

  @PrimaryColumn('text')
  lotKey!: string;

  /** Counts the changes, from 1. */
  @Column('integer')
  version!: number;

  /** Always read and replaced together, under one version. */
  @Column('jsonb')
  portions!: Omit<Portion, 'decided_by_name'>[];

  @Column('text')
  changedBy!: string;
}
