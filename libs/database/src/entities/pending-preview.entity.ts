import { Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { InstantColumn } from '../instant-column.js';
import { FileEntity } from './file.entity.js';

/** A file from before an upgrade, whose preview may be missing or wrong. The row goes once it has been looked at. */
@Entity('pending_previews')
@Index('pending_previews_by_due', ['dueAt'])
export class PendingPreviewEntity {
  @PrimaryColumn('uuid')
  @ForeignKey(() => FileEntity)
  fileId!: string;

  /** At first, when the file was sent. */
  @InstantColumn()
  dueAt!: Date;
}
