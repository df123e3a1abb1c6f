import type { Socket } from 'socket.io';

/**
 * socket.io writes each packet by itself, and those system calls are the largest cost of a busy room.
 * With this, packets that are flushed together leave in one write, in the same order and no later.
 */
export function writeTogether(connection: Socket['conn']): void {
  // One that began by polling has left its first request's TCP connection behind.
  if (connection.transport.name !== 'websocket') return;
  const wire = connection.request.socket;
  connection.on('flush', () => wire.cork());
  connection.on('drain', () => wire.uncork());
}
