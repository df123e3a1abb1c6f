import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { ActionsService } from '#libs/actions';
import { Config } from '#libs/config';
import { ActionEntity } from '#libs/database';
import { DispositionsService } from '#libs/dispositions';
import { SAMPLE_ACTIONS, SAMPLE_DISPOSITIONS } from './follow-up.js';
import { actorOf } from './people.js';
import { dayAfter } from './sample-clock.js';

/** The messages of the steps that have a `key`. */
export type KeyedMessages = Map<string, { messageId: string; by: string; at: Date }>;

/** Records the sample's actions and dispositions, each as of the message that tells of it. */
@Injectable()
export class FollowUpLoader {
  constructor(
    private readonly dataSource: DataSource,
    private readonly actions: ActionsService,
    private readonly dispositions: DispositionsService,
    private readonly config: Config,
  ) {}

  async load(roomId: string, messages: KeyedMessages): Promise<void> {
    const said = (key: string): NonNullable<ReturnType<KeyedMessages['get']>> => {
      const message = messages.get(key);
      if (!message) throw new Error(`The sample has no step called ${key}`);
      return message;
    };

    for (const { from, owner, due, doneAt, ...fields } of SAMPLE_ACTIONS) {
      const { messageId, by, at } = said(from);
      const { number } = await this.actions.create(actorOf(by), roomId, {
        ...fields,
        message_id: messageId,
        owner_id: owner,
        due_date: due && dayAfter(at, due, this.config.timeZone),
        ...(doneAt && { status: 'done', completed_at: said(doneAt).at.toISOString() }),
      });
      await this.dataSource.manager.update(ActionEntity, { roomId, number }, { createdAt: at });
    }

    for (const { from, lot, portions } of SAMPLE_DISPOSITIONS) {
      const { by, at } = said(from);
      await this.dispositions.update(actorOf(by), roomId, {
        lot,
        version: 0,
        portions: portions.map((portion) => ({ ...portion, decided_at: at.toISOString() })),
      });
    }
  }
}
