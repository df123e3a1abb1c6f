/** The report was cancelled, or another worker has taken it up. This attempt just stops. */
export class RunOvertaken extends Error {
  constructor() {
    super('The report has ended, or is in other hands');
  }
}
