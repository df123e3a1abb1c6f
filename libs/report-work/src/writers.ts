import type { Config } from '#libs/config';
import {
  type Language,
  type Localised,
  REPORT_FAILURES,
  type WriterHealth,
  type WriterName,
} from '#libs/contracts';
import { DifyWriter } from '#libs/dify-writer';
import { ReportFailure, type ReportWriter, workOnRoom } from '#libs/writing';

const HEALTHY: Localised = { 'zh-TW': 'AI 服務運作正常', en: 'The AI service is working.' };

const EXTRACTIVE: ReportWriter = {
  write: (snapshot, { language, template, signal }) =>
    workOnRoom('extract', snapshot, { language, template }, signal),
};

/** The writers that this installation has. */
export class Writers {
  private readonly byName: { dify: DifyWriter | undefined; extractive: ReportWriter };
  readonly defaultName: WriterName;

  constructor({ dify, reports }: Config) {
    this.byName = { dify: dify && new DifyWriter(dify, reports), extractive: EXTRACTIVE };
    this.defaultName = dify ? 'dify' : 'extractive';
  }

  has(name: WriterName): boolean {
    return this.byName[name] !== undefined;
  }

  get(name: WriterName): ReportWriter {
    const writer = this.byName[name];
    if (!writer) throw new ReportFailure('ai_not_configured', 'The worker has no DIFY_API_KEY');
    return writer;
  }

  async health(language: Language): Promise<WriterHealth> {
    const fault = this.byName.dify ? await this.byName.dify.checkHealth() : 'ai_not_configured';
    const message = fault ? REPORT_FAILURES[fault] : HEALTHY;
    return { status: fault ? 'error' : 'ok', message: message[language], writer: this.defaultName };
  }
}
