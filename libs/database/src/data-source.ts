import { Logger } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { ApiKeyEntity } from './entities/api-key.entity.js';
import { ApprovalStepEntity } from './entities/approval-step.entity.js';
import { AuditEntryEntity } from './entities/audit-entry.entity.js';
import { ActionEntity } from './entities/action.entity.js';
import { DispositionEntity } from './entities/disposition.entity.js';
import { ReportFormEntity } from './entities/report-form.entity.js';
import { DigestEntity } from './entities/digest.entity.js';
import { FileEntity } from './entities/file.entity.js';
import { MemberEntity } from './entities/member.entity.js';
import { MessageVersionEntity } from './entities/message-version.entity.js';
import { MessageEntity } from './entities/message.entity.js';
import { PendingPreviewEntity } from './entities/pending-preview.entity.js';
import { ReportEntity } from './entities/report.entity.js';
import { ReportVersionEntity } from './entities/report-version.entity.js';
import { RoomImportEntity } from './entities/room-import.entity.js';
import { RoomEntity } from './entities/room.entity.js';
import { SessionEntity } from './entities/session.entity.js';
import { UserEntity } from './entities/user.entity.js';
import { WebhookDeliveryEntity } from './entities/webhook-delivery.entity.js';
import { WebhookEntity } from './entities/webhook.entity.js';
import { InitialSchema1797811200000 } from './migrations/1797811200000-initial-schema.js';
import { CheckedReports1797840000000 } from './migrations/1797840000000-checked-reports.js';
import { DirectoryAndAudit1797850000000 } from './migrations/1797850000000-directory-and-audit.js';
import { ImportedMessages1797860000000 } from './migrations/1797860000000-imported-messages.js';
import { ActionsAndDispositions1797861000000 } from './migrations/1797861000000-actions-and-dispositions.js';
import { ReportForms1797862000000 } from './migrations/1797862000000-report-forms.js';
import { ReportVersions1797863000000 } from './migrations/1797863000000-report-versions.js';
import { Search1797864000000 } from './migrations/1797864000000-search.js';
import { PendingPreviews1797865000000 } from './migrations/1797865000000-pending-previews.js';
import { ApiKeysAndExternalRefs1797866000000 } from './migrations/1797866000000-api-keys-and-external-refs.js';
import { Webhooks1797867000000 } from './migrations/1797867000000-webhooks.js';
import { SearchFacts1797880000000 } from './migrations/1797880000000-search-facts.js';
import { FileHindsight1797881000000 } from './migrations/1797881000000-file-hindsight.js';
import { NamingStrategy } from './naming-strategy.js';

export function createDataSource(url: string): DataSource {
  const logger = new Logger('Database');
  return new DataSource({
    type: 'postgres',
    url,
    applicationName: 'task-reporter',
    connectTimeoutMS: 10_000,
    installExtensions: false,
    poolErrorHandler: ({ message }: Error) => logger.warn('An idle connection was lost', { reason: message }),
    namingStrategy: new NamingStrategy(),
    entities: [
      ApprovalStepEntity,
      AuditEntryEntity,
      ActionEntity,
      DispositionEntity,
      ApiKeyEntity,
      ReportFormEntity,
      DigestEntity,
      FileEntity,
      MemberEntity,
      MessageEntity,
      MessageVersionEntity,
      PendingPreviewEntity,
      ReportEntity,
      ReportVersionEntity,
      RoomEntity,
      RoomImportEntity,
      SessionEntity,
      UserEntity,
      WebhookDeliveryEntity,
      WebhookEntity,
    ],
    migrations: [
      InitialSchema1797811200000,
      CheckedReports1797840000000,
      DirectoryAndAudit1797850000000,
      ImportedMessages1797860000000,
      ActionsAndDispositions1797861000000,
      ReportForms1797862000000,
      ReportVersions1797863000000,
      Search1797864000000,
      PendingPreviews1797865000000,
      ApiKeysAndExternalRefs1797866000000,
      Webhooks1797867000000,
      SearchFacts1797880000000,
      FileHindsight1797881000000,
    ],
  });
}
