import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { FormsInUse } from '#libs/contracts';
import { ReportFormEntity } from '#libs/database';

@Injectable()
export class FormsService {
  constructor(private readonly dataSource: DataSource) {}

  async inUse(): Promise<FormsInUse> {
    const forms = await this.dataSource.manager.find(ReportFormEntity, {
      where: { inUse: true },
      order: { template: 'ASC' },
    });
    return { items: forms.map(({ template, version, filename }) => ({ template, version, filename })) };
  }
}
