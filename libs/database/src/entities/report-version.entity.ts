import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { Confirmation, ReportContent, StatementCheck } from '#libs/contracts';
import type { FileHindsight } from '#libs/snapshot';
import { InstantColumn } from '../instant-column.js';
import { ReportEntity } from './report.entity.js';

/** A trigger refuses to change or delete a row. */
@Entity('report_versions')
export class ReportVersionEntity {
  @PrimaryColumn('uuid')
  @ForeignKey(() => ReportEntity)
  reportId!: string;

  @PrimaryColumn('integer')
  version!: number;

  @Column('integer')
  revision!: number;

  @Column('text')
  authorId!: string;

  /** As it was then, since the document carries it. */
  @Column('text')
  authorName!: string;

  @InstantColumn()
  createdAt!: Date;

  @Column('integer', { nullable: true })
  restoredFrom!: number | null;

  @Column('jsonb')
  content!: ReportContent;

  /** Null on the first version of a report from before there were checks. */
  @Column('jsonb', { nullable: true })
  checks!: StatementCheck[] | null;

  @Column('jsonb')
  confirmations!: Confirmation[];

  @Column('integer', { array: true, nullable: true })
  omittedPins!: number[] | null;

  /** Null shows every photo. */
  @Column('uuid', { array: true, nullable: true })
  photos!: string[] | null;

  /** Null where it was not kept, and is worked out again for each document. */
  @Column('jsonb', { nullable: true })
  hindsight!: FileHindsight[] | null;

  /** Null where the room was as in the version before; the first version's is the report's own. */
  @Column('jsonb', { nullable: true, select: false })
  snapshot?: object | null;
}
