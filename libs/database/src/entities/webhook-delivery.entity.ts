import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import type { WebhookMessage } from '#libs/contracts';
import { InstantColumn } from '../instant-column.js';
import { WebhookEntity } from './webhook.entity.js';

/** One event that one receiver has yet to take. The row goes when it is delivered or given up. */
@Entity('webhook_deliveries')
@Index('webhook_deliveries_by_turn', ['webhookId', 'dueAt'])
export class WebhookDeliveryEntity {
  @PrimaryColumn('uuid')
  deliveryId!: string;

  @Column('uuid')
  webhookId!: string;

  @ManyToOne(() => WebhookEntity, { nullable: false, onDelete: 'CASCADE' })
  @JoinColumn({ name: 'webhook_id' })
  webhook!: WebhookEntity;

  @Column('text')
  event!: WebhookMessage['type'];

  /** Text, so that every attempt sends the same bytes. */
  @Column('text')
  body!: string;

  @Column('integer')
  attempts!: number;

  /** By the database's clock, which every process shares. */
  @InstantColumn()
  dueAt!: Date;

  @InstantColumn()
  createdAt!: Date;
}
