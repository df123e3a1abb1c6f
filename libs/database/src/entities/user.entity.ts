import { Column, Entity, PrimaryColumn } from 'typeorm';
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
