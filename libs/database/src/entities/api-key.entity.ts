import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import type { KeyScope } from '#libs/contracts';
import { InstantColumn } from '../instant-column.js';
import { UserEntity } from './user.entity.js';

/** A revoked key keeps its row, since the audit trail names it. */
@Entity('api_keys')
export class ApiKeyEntity {
  @PrimaryColumn('uuid')
  keyId!: string;

  /** The SHA-256 of the key; the key itself is never stored. */
  @Column('text', { unique: true })
  hash!: string;

  @Column('text')
  prefix!: string;

  @Column('text')
  name!: string;

  @Column('text')
  scope!: KeyScope;

  @Index('api_keys_by_user')
  @Column('text')
  userId!: string;

  @ManyToOne(() => UserEntity, { nullable: false })
  @JoinColumn({ name: 'user_id' })
  user!: UserEntity;

  @InstantColumn()
  createdAt!: Date;

  @InstantColumn({ nullable: true })
  lastUsedAt!: Date | null;

  @InstantColumn({ nullable: true })
  revokedAt!: Date | null;
}
