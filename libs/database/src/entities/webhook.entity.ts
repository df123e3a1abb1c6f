import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { WebhookEvent, WebhookResult } from '#libs/contracts';
import { InstantColumn } from '../instant-column.js';

@Entity('webhooks')
export class WebhookEntity {
  @PrimaryColumn('uuid')
  webhookId!: string;

  @Column('text')
  url!: string;

  @Column('text', { array: true })
  events!: WebhookEvent[];

  @Column('boolean')
  enabled!: boolean;

  /** Not hashed: signing needs the key itself. */
  @Column('text')
  secret!: string;

  @Column('jsonb', { nullable: true })
  lastResult!: WebhookResult | null;

  @InstantColumn()
  createdAt!: Date;
}
