import { io, type Socket } from 'socket.io-client';
import { eventually } from './eventually.js';

/** A real socket.io client that keeps everything it hears. */
export class TestSocket {
  private readonly events: any[] = [];

  private constructor(readonly io: Socket) {
    io.onAny((name, payload) => this.events.push({ name, payload }));
  }

  /** Rejects with the server's error, whose `data` is the refusal. */
  static connect(url: string, options: Parameters<typeof io>[1]): Promise<TestSocket> {
    const socket = new TestSocket(
      io(url, { transports: ['websocket'], reconnection: false, forceNew: true, ...options }),
    );
    return new Promise((resolve, reject) => {
      socket.io.once('connect', () => resolve(socket)).once('connect_error', reject);
    });
  }

  ask(event: string, payload?: unknown): Promise<any> {
    return this.io.timeout(60_000).emitWithAck(event, payload);
  }

  /** The payloads of one event so far, or of all. */
  heard(name?: string): any[] {
    return this.events.filter((event) => !name || event.name === name).map((event) => event.payload);
  }

  hears(name: string, matches: (payload: any) => boolean = () => true): Promise<any> {
    return eventually(`the event ${name}`, () => this.heard(name).find(matches));
  }

  /** Resolves once all that the server had sent by now has arrived, so that silence can be asserted. */
  async settled() {
    await this.ask('leave_room', { room_id: 'none' });
  }

  disconnected() {
    return eventually('the socket to be disconnected', () => !this.io.connected);
  }
}
