import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import type { IncidentType, RoomStatus, Severity, Visibility } from '#libs/contracts';
import { InstantColumn } from '../instant-column.js';

@Entity('rooms')
@Index('rooms_by_activity', ['lastActivityAt', 'roomId'])
export class RoomEntity {
  @PrimaryColumn('uuid')
  roomId!: string;

  @Column('text', { unique: true })
  incidentNo!: string;

  @Column('text')
  title!: string;

  @Column('text')
  incidentType!: IncidentType;

  @Column('text')
  severity!: Severity;

  @Column('text')
  status!: RoomStatus;

  @Column('text', { nullable: true })
  location!: string | null;

  @Column('text', { nullable: true })
  equipment!: string | null;

  @Column('text', { nullable: true })
  description!: string | null;

  @Column('text', { array: true })
  lots!: string[];

  @Column('text')
  visibility!: Visibility;

  @Column('text', { nullable: true })
  resolutionNotes!: string | null;

  @Index('rooms_by_external_ref', { where: 'external_ref IS NOT NULL' })
  @Column('text', { nullable: true })
  externalRef!: string | null;

  @Column('text')
  createdBy!: string;

  @InstantColumn()
  createdAt!: Date;

  @InstantColumn({ nullable: true })
  resolvedAt!: Date | null;

  @InstantColumn()
  lastActivityAt!: Date;

  /** Counted here, under the row's lock, because a sequence leaves gaps. */
  @Column('integer')
  lastSeq!: number;

  @Column('integer')
  revision!: number;
}
