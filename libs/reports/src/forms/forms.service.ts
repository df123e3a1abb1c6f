import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, LessThan } from 'typeorm';
import type { Actor } from '#libs/access';
import { record } from '#libs/audit';
import {
  ApiError,
  type ChooseForm,
  type FormQuery,
  type FormsInUse,
  formVersionSchema,
  type Language,
  type Page,
  type Placeholder,
  type ReportForm,
  type UploadForm,
} from '#libs/contracts';
import { ADVISORY_LOCKS, ReportFormEntity } from '#libs/database';
import { decodeCursor, pageFrom } from '#libs/http';
import { ReportWork } from '#libs/report-work';
import { sha256Of } from '../sha256.js';
import { findTemplate } from '../templates/find-template.js';
import { FormStore } from './form-store.js';
import { presentForm } from './present-form.js';

@Injectable()
export class FormsService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly forms: FormStore,
    private readonly work: ReportWork,
  ) {}

  async inUse(): Promise<FormsInUse> {
    const forms = await this.dataSource.manager.find(ReportFormEntity, {
      where: { inUse: true },
      order: { template: 'ASC' },
    });
    return { items: forms.map(({ template, version, filename }) => ({ template, version, filename })) };
  }

  async list({ template, cursor, limit }: FormQuery, language: Language): Promise<Page<ReportForm>> {
    const before = decodeCursor(cursor, formVersionSchema);
    const rows = await this.dataSource.manager.find(ReportFormEntity, {
      where: {
        ...(template !== undefined && { template: findTemplate(template).name }),
        ...(before !== undefined && { version: LessThan(before) }),
      },
      relations: { uploader: true },
      order: { version: 'DESC' },
      take: limit + 1,
    });
    const page = pageFrom(rows, limit, { present: (form) => form, keyOf: ({ version }) => version });
    const items: ReportForm[] = [];
    // One after another, so that one process does them all.
    for (const form of page.items) items.push(await this.present(form, language));
    return { ...page, items };
  }

  async placeholders(template: string, language: Language): Promise<Page<Placeholder>> {
    findTemplate(template);
    return { items: await this.work.run('placeholders', { template, language }), next_cursor: null };
  }

  async upload(
    actor: Actor,
    { filename, bytes, template, use }: UploadForm & { filename: string; bytes: Buffer },
    language: Language,
  ): Promise<ReportForm> {
    findTemplate(template);
    const placeholders = await this.work.run('checkForm', { form: bytes, template, language });
    const sha256 = await sha256Of(bytes);
    const storageKey = await this.forms.save(bytes);
    const added = await this.inTurn(async (manager) => {
      const version = ((await manager.maximum(ReportFormEntity, 'version')) ?? 0) + 1;
      await manager.insert(ReportFormEntity, {
        version,
        template,
        inUse: false,
        filename,
        size: bytes.length,
        sha256,
        storageKey,
        placeholders,
        uploadedBy: actor.userId,
        uploadedAt: new Date(),
      });
      await record(manager, {
        action: 'form_uploaded',
        actorId: actor.userId,
        details: { version, filename },
      });
      if (use) await this.putInUse(manager, actor, { template, version });
      return version;
    });
    return this.present(await this.forms.find(added), language);
  }

  async choose(actor: Actor, { template, version }: ChooseForm): Promise<FormsInUse> {
    findTemplate(template);
    const form = version === null ? undefined : await this.forms.find(version);
    if (form && form.template !== template) {
      throw new ApiError('form_of_other_template', { version: form.version, template: form.template });
    }
    await this.inTurn((manager) => this.putInUse(manager, actor, { template, version }));
    return this.inUse();
  }

  private async present(form: ReportFormEntity, language: Language): Promise<ReportForm> {
    const { template, placeholders: placed } = form;
    return presentForm(form, await this.work.run('omissions', { template, language, placed }));
  }

  private async putInUse(manager: EntityManager, actor: Actor, choice: ChooseForm): Promise<void> {
    const { template, version } = choice;
    if ((await this.forms.current(manager, template)) === version) return;
    await manager.update(ReportFormEntity, { template, inUse: true }, { inUse: false });
    if (version !== null) await manager.update(ReportFormEntity, { version }, { inUse: true });
    await record(manager, { action: 'form_chosen', actorId: actor.userId, details: choice });
  }

  /** One change at a time, so that versions have no gaps and a template has one form in use. */
  private inTurn<Result>(change: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    return this.dataSource.transaction(async (manager) => {
      await manager.query('SELECT pg_advisory_xact_lock($1)', [ADVISORY_LOCKS.reportForms]);
      return change(manager);
    });
  }
}
