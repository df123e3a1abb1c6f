import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import type { ApprovalStep } from '#libs/contracts';
import { InstantColumn } from '../instant-column.js';
import { ReportEntity } from './report.entity.js';

/** Names are kept as they were when the step was taken. A trigger refuses to change or delete a row. */
@Entity('approval_steps')
export class ApprovalStepEntity {
  @PrimaryColumn('uuid')
  @ForeignKey(() => ReportEntity)
  reportId!: string;

  /** Counts from 1 in each report. */
  @PrimaryColumn('integer')
  step!: number;

  @Column('text')
  move!: ApprovalStep['move'];

  @Column('integer')
  version!: number;

  @Column('text')
  actorId!: string;

  @Column('text')
  actorName!: string;

  @InstantColumn()
  at!: Date;

  @Column('text', { nullable: true })
  comment!: string | null;

  /** This and the next are set on a submission. */
  @Column('text', { nullable: true })
  approverId!: string | null;

  @Column('text', { nullable: true })
  approverName!: string | null;

  /** This and the next are set on an approval, and are of the Word file that it froze. */
  @Column('text', { nullable: true })
  storageKey!: string | null;

  @Column('text', { nullable: true })
  sha256!: string | null;
}
