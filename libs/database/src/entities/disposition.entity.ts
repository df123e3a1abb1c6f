export class DispositionEntity {}
