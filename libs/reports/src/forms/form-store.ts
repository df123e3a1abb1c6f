import { buffer } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { ReportFormEntity } from '#libs/database';
import { ObjectStore } from '#libs/storage';

/** What making a report needs of the plant's forms. */
@Injectable()
export class FormStore {
  constructor(
    private readonly dataSource: DataSource,
    private readonly store: ObjectStore,
  ) {}

  /** The version in use for a template; null for the built-in layout. */
  async current(manager: EntityManager, template: string): Promise<number | null> {
    const form = await manager.findOneBy(ReportFormEntity, { template, inUse: true });
    return form?.version ?? null;
  }

  async load(version: number): Promise<Buffer> {
    const { storageKey } = await this.dataSource.manager.findOneByOrFail(ReportFormEntity, { version });
    return buffer(await this.store.get(storageKey));
  }
}
