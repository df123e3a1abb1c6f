import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { FileType } from '#libs/contracts';

export interface StoredPreview {
  key: string;
  thumbnailKey: string;
  format: 'jpeg' | 'png';
  width: number;
  height: number;
  /** Only where the original has several. The first is shown. */
  pages?: number;
  brightened?: boolean;
  /** The one made before an upgrade. Reports of that time refer to it, so backups keep it. */
  replaced?: StoredPreview;
}

/** The room, uploader, time and caption are those of the message that carries the file. */
@Entity('files')
export class FileEntity {
  @PrimaryColumn('uuid')
  fileId!: string;

  @Column('text')
  filename!: string;

  @Column('text')
  fileType!: FileType;

  @Column('text')
  mimeType!: string;

  @Column('bigint', { transformer: { from: Number, to: (size: number) => size } })
  size!: number;

  @Column('text')
  sha256!: string;

  @Column('text')
  storageKey!: string;

  @Column('jsonb', { nullable: true })
  preview!: StoredPreview | null;
}
