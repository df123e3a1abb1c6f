import type { Config } from '#libs/config';
import {
  type Language,
  type Localised,
  REPORT_FAILURES,
  type WriterHealth,
  type WriterName,
} from '#libs/contracts';
import { DifyWriter } from '#libs/dify-writer';
import { ExtractiveWriter, ReportFailure, type ReportWriter, type Warn } from '#libs/writing';

const HEALTHY: Localised = { 'zh-TW': 'AI 服務運作正常', en: 'The AI service is working.' };

export type WriterSettings = Pick<Config, 'dify' | 'reports'>;

/** The writers that this installation has. */
export class Writers {
  private readonly byName: { dify: DifyWriter | undefined; extractive: ReportWriter };
  readonly defaultName: WriterName;

  constructor({ dify, reports }: WriterSettings) {
    this.byName = { dify: dify && new DifyWriter(dify, reports), extractive: new ExtractiveWriter() };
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

  async health(language: Language, warn: Warn): Promise<WriterHealth> {
    const fault = this.byName.dify ? await this.byName.dify.checkHealth(warn) : 'ai_not_configured';
    const message = fault ? REPORT_FAILURES[fault] : HEALTHY;
    return { status: fault ? 'error' : 'ok', message: message[language], writer: this.defaultName };
  }
}
