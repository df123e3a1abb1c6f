import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { InstantColumn } from '../instant-column.js';
import { UserEntity } from './user.entity.js';

/** A plant's own Word form. Reports refer to it for good, so only `inUse` ever changes. */
@Entity('report_forms')
@Index('report_forms_in_use', ['template'], { unique: true, where: 'in_use' })
export class ReportFormEntity {
  /** Counted across all templates. */
  @PrimaryColumn('integer')
  version!: number;

  @Column('text')
  template!: string;

  @Column('boolean')
  inUse!: boolean;

  @Column('text')
  filename!: string;

  @Column('integer')
  size!: number;

  @Column('text')
  sha256!: string;

  @Column('text')
  storageKey!: string;

  @Column('text', { array: true })
  placeholders!: string[];

  @Column('text')
  uploadedBy!: string;

  @ManyToOne(() => UserEntity, { nullable: false })
  @JoinColumn({ name: 'uploaded_by' })
  uploader!: Pick<UserEntity, 'userId' | 'displayName'>;

  @InstantColumn()
  uploadedAt!: Date;
}
