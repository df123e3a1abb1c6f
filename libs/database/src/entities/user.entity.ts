import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { AccountSource } from '#libs/contracts';
import { InstantColumn } from '../instant-column.js';

@Entity('users')
export class UserEntity {
  @PrimaryColumn('text')
  userId!: string;

  @Column('text')
  displayName!: string;

  @Column('text', { nullable: true })
  officeLocation!: string | null;

  @Column('text', { nullable: true })
  jobTitle!: string | null;

  @Column('text', { default: 'local' })
  source!: AccountSource;

  /** The `user` of `DOMAIN\user`, which need not be how the address begins. */
  @Column('text', { nullable: true })
  directoryName!: string | null;

  /** Null for someone who cannot sign in with a local password. */
  @Column('text', { nullable: true })
  passwordHash!: string | null;

  @Column('boolean')
  isAdmin!: boolean;

  @Column('boolean')
  disabled!: boolean;

  @InstantColumn({ nullable: true })
  lastLoginAt!: Date | null;

  @InstantColumn()
  createdAt!: Date;
}
