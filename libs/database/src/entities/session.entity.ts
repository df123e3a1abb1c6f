import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { InstantColumn } from '../instant-column.js';
import { UserEntity } from './user.entity.js';

@Entity('sessions')
export class SessionEntity {
  /** The SHA-256 of the token; the token itself is never stored. */
  @PrimaryColumn('text')
  sessionId!: string;

  @Index('sessions_by_user')
  @Column('text')
  userId!: string;

  @ManyToOne(() => UserEntity, { nullable: false })
  @JoinColumn({ name: 'user_id' })
  user!: UserEntity;

  @InstantColumn()
  createdAt!: Date;

  @InstantColumn()
  expiresAt!: Date;
}
