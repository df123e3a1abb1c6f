import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { clientIdSchema, DEFAULT_TEMPLATE, reportLanguageSchema, sendMessageSchema } from '#libs/contracts';
import { MessageSender } from '#libs/messages';
import { TEMPLATES } from '#libs/outline';
import { ReportsService } from '#libs/reports';
import { RoomViews } from '#libs/rooms';
import type { Asker } from '../asker.js';
import { type AddTool, roomName } from './tool.js';

@Injectable()
export class WritingTools {
  constructor(
    private readonly rooms: RoomViews,
    private readonly messages: MessageSender,
    private readonly reports: ReportsService,
  ) {}

  offer(add: AddTool, asker: Asker): void {
    const { actor } = asker;
    add('post_message', {
      description:
        "Post a message in an incident's room, under the name of the key's owner. Needs a write key.",
      writes: true,
      input: z.object({
        room_id: roomName,
        content: sendMessageSchema.shape.content,
        client_id: clientIdSchema
          .optional()
          .describe('Repeating a call with the same one posts nothing more'),
      }),
      run: async ({ room_id, ...message }) => {
        const room = await this.rooms.named(actor, room_id);
        const { message_id, seq, created_at } = await this.messages.send(actor, room.room_id, message);
        return { room_id: room.room_id, message_id, seq, created_at };
      },
    });

    add('generate_report', {
      description:
        "Start a draft of a room's report. It takes seconds, or minutes with a model: " +
        'follow it with read_report and the `report_id`. Needs a write key.',
      writes: true,
      input: z.object({
        room_id: roomName,
        template: z.enum(TEMPLATES.map(({ name }) => name)).default(DEFAULT_TEMPLATE),
        language: reportLanguageSchema.default('zh-TW'),
      }),
      run: async ({ room_id: name, ...options }) => {
        const { room_id } = await this.rooms.named(actor, name);
        const request = { ...options, use_form: true };
        return { room_id, ...(await this.reports.generate(actor, room_id, request, asker.language)) };
      },
    });
  }
}
