import type { ServerEventFields, ServerEventName } from '#libs/contracts';

/** Whoever is listening, in this process or another. */
export abstract class Audience {
  /** A socket that is in several of the channels hears the event once. */
  tell<Name extends ServerEventName>(
    channels: string[],
    type: Name,
    roomId: string,
    fields: ServerEventFields[Name],
  ): void {
    // To socket.io, no channel means every socket.
    if (channels.length > 0) this.emit(channels, type, { type, room_id: roomId, ...fields });
  }

  protected abstract emit(channels: string[], name: ServerEventName, payload: object): void;
}
