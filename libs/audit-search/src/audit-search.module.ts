import { Module } from '@nestjs/common';
import { AuditController } from './audit.controller.js';
import { AuditSearch } from './audit-search.js';

/** Reads the trail. Writing is `#libs/audit`, which lies below the access rules that guard this. */
@Module({ controllers: [AuditController], providers: [AuditSearch] })
export class AuditSearchModule {}
