import { Column, Entity, ForeignKey, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import type {
  ApprovalState,
  Confirmation,
  Coverage,
  Language,
  ReportContent,
  ReportFailureCode,
  ReportStage,
  ReportStatus,
  StatementCheck,
  WriterName,
  WritingProgress,
} from '#libs/contracts';
import { InstantColumn } from '../instant-column.js';
import { RoomEntity } from './room.entity.js';
import { UserEntity } from './user.entity.js';

@Entity('generated_reports')
@Index('generated_reports_by_room', ['roomId', 'generatedAt', 'reportId'])
// It holds an expression, which TypeORM cannot describe.
@Index('generated_reports_running', { synchronize: false })
@Index('generated_reports_waiting', ['waitingFor'], { where: 'waiting_for IS NOT NULL' })
export class ReportEntity {
  @PrimaryColumn('uuid')
  reportId!: string;

  @Column('uuid')
  @ForeignKey(() => RoomEntity)
  roomId!: string;

  @Column('text')
  generatedBy!: string;

  @ManyToOne(() => UserEntity, { nullable: false })
  @JoinColumn({ name: 'generated_by' })
  requester!: Pick<UserEntity, 'userId' | 'displayName'>;

  @InstantColumn()
  generatedAt!: Date;

  @Column('text')
  writer!: WriterName;

  @Column('text')
  language!: Language;

  @Column('text', { default: 'standard' })
  template!: string;

  @Column('integer', { nullable: true })
  formVersion!: number | null;

  @Column('text')
  status!: ReportStatus;

  @Column('text', { nullable: true })
  stage!: ReportStage | null;

  /** Counts the times a worker took the report up. Only the latest may write to it. */
  @Column('integer', { default: 0 })
  attempt!: number;

  @Column('jsonb', { nullable: true })
  progress!: WritingProgress | null;

  @Column('text')
  reportTitle!: string;

  /** The collect stage's result, whose shape `reports` owns. As large as the room, so read only on request. */
  @Column('jsonb', { nullable: true, select: false })
  snapshot?: object | null;

  /** The newest. `reportJson`, `checks`, `confirmations` and `omittedPins` are copies of that version's. */
  @Column('integer', { default: 1 })
  version!: number;

  @Column('jsonb', { default: [] })
  confirmations!: Confirmation[];

  @Column('text', { default: 'draft' })
  approvalState!: ApprovalState;

  /** The approver of a submitted report, or the submitter of a returned one. */
  @Column('text', { nullable: true })
  waitingFor!: string | null;

  @Column('integer', { nullable: true })
  approvedVersion!: number | null;

  @Column('text', { nullable: true })
  approvedSha256!: string | null;

  @Column('jsonb', { nullable: true })
  reportJson!: ReportContent | null;

  /** Null while `reportJson` is the writer's draft, and on a report from before there were checks. */
  @Column('jsonb', { nullable: true })
  checks!: StatementCheck[] | null;

  @Column('integer', { array: true, nullable: true })
  omittedPins!: number[] | null;

  @Column('jsonb', { nullable: true })
  coverage!: Coverage | null;

  @Column('text', { nullable: true })
  docxStoragePath!: string | null;

  @Column('text', { nullable: true })
  errorCode!: ReportFailureCode | null;

  @Column('text', { nullable: true })
  errorMessage!: string | null;

  @Column('text', { nullable: true })
  technicalError!: string | null;

  @Column('text', { nullable: true })
  rawAnswer!: string | null;

  @Column('text', { nullable: true })
  difyMessageId!: string | null;

  @Column('text', { nullable: true })
  difyConversationId!: string | null;

  @Column('integer', { nullable: true })
  promptTokens!: number | null;

  @Column('integer', { nullable: true })
  completionTokens!: number | null;
}
