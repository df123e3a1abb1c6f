import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { DigestEntity, insertUnlessTaken } from '#libs/database';
import type { DigestStore } from '../write/report-writer.js';

@Injectable()
export class SavedDigests {
  constructor(private readonly dataSource: DataSource) {}

  of(roomId: string): DigestStore {
    const { manager } = this.dataSource;
    return {
      async get(digestKey) {
        return (await manager.findOneBy(DigestEntity, { roomId, digestKey }))?.content;
      },
      async set(digestKey, content) {
        await insertUnlessTaken(manager, DigestEntity, { roomId, digestKey, content, createdAt: new Date() });
      },
    };
  }
}
