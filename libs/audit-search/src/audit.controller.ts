import { Controller, Get, Query } from '@nestjs/common';
import { AdminOnly } from '#libs/access';
import {
  type AuditEntry,
  auditEntrySchema,
  type AuditQuery,
  auditQuerySchema,
  type Page,
  pageOf,
} from '#libs/contracts';
import { Returns } from '#libs/http';
import { AuditSearch } from './audit-search.js';

@Controller('api/audit')
export class AuditController {
  constructor(private readonly search: AuditSearch) {}

  @Get()
  @AdminOnly()
  @Returns(200, 'The audit trail, newest first', pageOf(auditEntrySchema))
  list(@Query({ schema: auditQuerySchema }) query: AuditQuery): Promise<Page<AuditEntry>> {
    return this.search.list(query);
  }
}
