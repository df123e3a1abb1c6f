export type DifyFault =
  /** No complete answer in the time allowed. */
  | 'timeout'
  /** A proxy tired of waiting for a silent request. The pings of a stream would keep it open. */
  | 'gateway_timeout'
  /** The same request may well succeed a little later. */
  | 'transient'
  /** The app answers by streaming only. */
  | 'blocking_unsupported'
  /** The app was asked as a chat app and is none; it may be a workflow. */
  | 'not_chat_app'
  | 'input_too_large'
  | 'unauthorized'
  /** Something an administrator must put right: the address, the app, its model or a quota. */
  | 'refused';

export class DifyError extends Error {
  override readonly name = 'DifyError';

  constructor(
    readonly fault: DifyFault,
    message: string,
  ) {
    super(message);
  }
}
