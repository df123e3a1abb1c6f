import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { type Actor, CurrentCaller, SessionOnly } from '#libs/access';
import {
  type Approval,
  approvalSchema,
  type DecideReport,
  decideReportSchema,
  type ReturnReport,
  returnReportSchema,
  type SubmitReport,
  submitReportSchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { ApprovalService } from './approval.service.js';

const ENDING_A_SUBMISSION = [
  'report_not_ready',
  'version_not_found',
  'version_conflict',
  'report_not_submitted',
  'report_approved',
] as const;

@Controller('api/rooms/:room_id/reports/:report_id')
export class ApprovalController {
  constructor(private readonly approvals: ApprovalService) {}

  @Get('approval')
  @Refuses('report_not_ready')
  @Returns(200, 'Where the report stands, every step so far, and what the caller may do', approvalSchema)
  get(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
  ): Promise<Approval> {
    return this.approvals.get(actor, roomId, reportId);
  }

  @Post('submit')
  @Refuses(
    'report_not_ready',
    'version_not_found',
    'role_forbidden',
    'version_conflict',
    'report_submitted',
    'report_approved',
    'self_approval',
    'approver_not_member',
    'report_unchecked',
    'statements_unconfirmed',
  )
  @Returns(200, 'Ask another member to approve the newest version', approvalSchema)
  submit(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @Body({ schema: submitReportSchema }) input: SubmitReport,
  ): Promise<Approval> {
    return this.approvals.submit(actor, roomId, reportId, input);
  }

  @Post('withdraw')
  @Refuses(...ENDING_A_SUBMISSION, 'not_submitter')
  @Returns(200, 'Take a submission back', approvalSchema)
  withdraw(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @Body({ schema: decideReportSchema }) input: DecideReport,
  ): Promise<Approval> {
    return this.approvals.takeBack(actor, roomId, reportId, 'withdraw', input);
  }

  @Post('return')
  @Refuses(...ENDING_A_SUBMISSION, 'not_approver', 'self_approval')
  @Returns(200, 'Send a submission back, saying why', approvalSchema)
  return(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @Body({ schema: returnReportSchema }) input: ReturnReport,
  ): Promise<Approval> {
    return this.approvals.takeBack(actor, roomId, reportId, 'return', input);
  }

  @Post('approve')
  @Refuses(...ENDING_A_SUBMISSION, 'not_approver', 'self_approval')
  @SessionOnly()
  @Returns(200, 'Approve the submitted version, and freeze its Word file', approvalSchema)
  approve(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @Body({ schema: decideReportSchema }) input: DecideReport,
  ): Promise<Approval> {
    return this.approvals.approve(actor, roomId, reportId, input);
  }
}
