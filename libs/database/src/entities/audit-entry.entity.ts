import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';
import type { AuditAction, AuditEvent } from '#libs/contracts';
import { InstantColumn } from '../instant-column.js';

/** A trigger refuses to change or delete a row. */
@Entity('audit_entries')
@Index('audit_entries_by_time', ['at', 'entryId'])
@Index('audit_entries_by_action', ['action', 'at'])
@Index('audit_entries_by_actor', ['actorId', 'at'])
@Index('audit_entries_by_subject', ['subjectId', 'at'])
@Index('audit_entries_by_room', ['roomId', 'at'])
export class AuditEntryEntity {
  @PrimaryGeneratedColumn('identity', { type: 'bigint', generatedIdentity: 'BY DEFAULT' })
  entryId!: string;

  @InstantColumn()
  at!: Date;

  @Column('text')
  action!: AuditAction;

  @Column('jsonb')
  details!: AuditEvent['details'];

  @Column('text', { nullable: true })
  actorId!: string | null;

  @Column('text', { nullable: true })
  subjectId!: string | null;

  @Column('uuid', { nullable: true })
  roomId!: string | null;

  @Column('uuid', { nullable: true })
  keyId!: string | null;

  @Column('text', { nullable: true })
  address!: string | null;

  @Column('text', { nullable: true })
  requestId!: string | null;
}
