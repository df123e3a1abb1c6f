import { once } from 'node:events';
import WebSocket from 'ws';

const [OPEN, PING, PONG] = ['0', '2', '3'];
const [CONNECT, EVENT, ACK, REFUSED] = ['40', '42', '43', '44'];

/**
 * Just enough of socket.io's protocol, over a WebSocket. The real client costs more than the servers do,
 * so on a shared machine any two servers would look alike.
 */
export class LeanSocket {
  /** Gets each `message_created` as unparsed text. */
  onMessage: (packet: string) => void = () => undefined;
  private readonly waiting = new Map<number, (answer: any) => void>();
  private asked = 0;

  private constructor(private readonly wire: WebSocket) {}

  static connect(url: string, token: string): Promise<LeanSocket> {
    const wire = new WebSocket(`${url.replace('http', 'ws')}/socket.io/?EIO=4&transport=websocket`);
    const socket = new LeanSocket(wire);
    return new Promise((resolve, reject) => {
      wire.on('error', reject);
      wire.on('close', () => {
        reject(new Error('The connection was closed'));
        for (const answer of socket.waiting.values()) answer({ ok: false, code: 'closed' });
      });
      wire.on('message', (data: Buffer) => {
        const packet = data.toString();
        if (packet.startsWith(`${EVENT}["message_created"`)) socket.onMessage(packet);
        else if (packet.startsWith(ACK)) socket.answer(packet);
        else if (packet === PING) wire.send(PONG);
        else if (packet.startsWith(OPEN)) wire.send(CONNECT + JSON.stringify({ token }));
        else if (packet.startsWith(CONNECT)) resolve(socket);
        else if (packet.startsWith(REFUSED)) reject(new Error(packet));
      });
    });
  }

  /** Rejects with a refusal. */
  ask(event: string, payload: object): Promise<any> {
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.asked, (answer) =>
        answer.ok ? resolve(answer) : reject(new Error(answer.code)),
      );
      this.wire.send(EVENT + this.asked + JSON.stringify([event, payload]));
    });
  }

  async drop() {
    if (this.wire.readyState === WebSocket.CLOSED) return;
    this.wire.terminate();
    await once(this.wire, 'close');
  }

  private answer(packet: string) {
    const body = packet.indexOf('[');
    const id = Number(packet.slice(ACK.length, body));
    this.waiting.get(id)!(JSON.parse(packet.slice(body))[0]);
    this.waiting.delete(id);
  }
}
