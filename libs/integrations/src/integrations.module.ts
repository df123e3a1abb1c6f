import { Module } from '@nestjs/common';
import { AuthModule } from '#libs/auth';
import { MessagesModule } from '#libs/messages';
import { ReportsModule } from '#libs/reports';
import { RoomsModule } from '#libs/rooms';
import { SearchModule } from '#libs/search';
import { A2aController } from './a2a/a2a.controller.js';
import { ReportTasks } from './a2a/report-tasks.js';
import { Skills } from './a2a/skills.js';
import { KnowledgeController } from './knowledge/knowledge.controller.js';
import { KnowledgeService } from './knowledge/knowledge.service.js';
import { McpController } from './mcp/mcp.controller.js';
import { ReadingTools } from './mcp/reading-tools.js';
import { WritingTools } from './mcp/writing-tools.js';
import { PastIncidents } from './past-incidents.js';

/** Other programs' protocols, translated for the services that the web app uses. No rule of access lives here. */
@Module({
  imports: [AuthModule, RoomsModule, MessagesModule, ReportsModule, SearchModule],
  controllers: [KnowledgeController, McpController, A2aController],
  providers: [PastIncidents, KnowledgeService, ReadingTools, WritingTools, Skills, ReportTasks],
})
export class IntegrationsModule {}
