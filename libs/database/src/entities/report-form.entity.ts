export class ReportFormEntity {}
