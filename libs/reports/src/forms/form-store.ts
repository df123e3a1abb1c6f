import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { ApiError } from '#libs/contracts';
import { ReportFormEntity } from '#libs/database';
import { ObjectStore } from '#libs/storage';
import { DOCX_TYPE } from '../docx-type.js';
import { readWhole } from '../read-whole.js';

/** Where the plant's forms are kept. */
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

  async find(version: number): Promise<ReportFormEntity> {
    const form = await this.dataSource.manager.findOne(ReportFormEntity, {
      where: { version },
      relations: { uploader: true },
    });
    if (!form) throw new ApiError('form_not_found');
    return form;
  }

  async load(version: number): Promise<Buffer> {
    const { storageKey } = await this.find(version);
    return readWhole(this.store, storageKey);
  }

  /** Gives the key. The file is stored before its row, and so before it has a version. */
  async save(bytes: Buffer): Promise<string> {
    const key = `forms/${randomUUID()}.docx`;
    await this.store.put(key, bytes, DOCX_TYPE);
    return key;
  }
}
