import { Controller, Get, Logger } from '@nestjs/common';
import { type Language, type WriterHealth, writerHealthSchema } from '#libs/contracts';
import { AcceptedLanguage, Returns } from '#libs/http';
import { Writers } from '#libs/report-work';

@Controller('api/reports/health')
export class WriterHealthController {
  private readonly logger = new Logger(WriterHealthController.name);

  constructor(private readonly writers: Writers) {}

  @Get()
  @Returns(200, 'Whether AI can write reports now', writerHealthSchema)
  health(@AcceptedLanguage() language: Language): Promise<WriterHealth> {
    return this.writers.health(language, (message, fields) => this.logger.warn(message, fields));
  }
}
