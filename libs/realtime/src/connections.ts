import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/access';
import { cookieToken, isFromOurOrigin, Sessions } from '#libs/auth';
import { Config } from '#libs/config';
import { ApiError } from '#libs/contracts';
import { EventBus } from '#libs/events';
import { bodyOf, languageOf, toRefusal, TrustedProxies } from '#libs/http';
import { withContext } from '#libs/logging';
import { channel } from './channels.js';
import { type ClientSocket, Sockets } from './sockets.js';

/** A longer timeout would fire at once. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** A socket lives no longer than the session that opened it. */
@Injectable()
export class Connections implements OnModuleInit {
  private readonly logger = new Logger('Socket');
  private readonly proxies: TrustedProxies;

  constructor(
    private readonly sessions: Sessions,
    private readonly sockets: Sockets,
    private readonly events: EventBus,
    config: Config,
  ) {
    this.proxies = new TrustedProxies(config.trustedProxies);
  }

  onModuleInit(): void {
    this.events.on('session.ended', ({ sessionId }) => this.sockets.disconnect(channel.session(sessionId)));
    this.events.on('user.signed_out_everywhere', ({ userId }) =>
      this.sockets.disconnect(channel.user(userId)),
    );
  }

  /** Identifies the caller of a handshake, or gives the error with which socket.io is to refuse it. */
  admit(socket: ClientSocket): Promise<Error | undefined> {
    const context = this.proxies.admit(socket.handshake.headers, socket.handshake.address);
    socket.data.address = context.address;
    return withContext({ ...context, socket_event: 'connect' }, async () => {
      try {
        await this.authenticate(socket);
        return undefined;
      } catch (error) {
        const data = bodyOf(toRefusal(error), socket.data.language);
        this.logger.log('A connection was refused', { code: data.code });
        return Object.assign(new Error(data.message), { data });
      }
    });
  }

  async welcome(socket: ClientSocket): Promise<void> {
    const { userId, sessionId, expiresAt } = socket.data.caller;
    const expiry = setTimeout(
      () => socket.conn.close(),
      Math.min(expiresAt - Date.now(), LONGEST_TIMEOUT_MS),
    );
    socket.once('disconnect', () => clearTimeout(expiry));
    await socket.join([channel.everyone, channel.user(userId), channel.session(sessionId)]);
    // A sign-out during the handshake found no socket to disconnect.
    await this.refresh(socket);
  }

  /** The caller as they are now: a name or a role may have changed since the socket connected. */
  async refresh(socket: ClientSocket): Promise<Caller> {
    const caller = await this.sessions.callerById(socket.data.caller.sessionId);
    if (!caller) {
      socket.disconnect(true);
      throw new ApiError('unauthenticated');
    }
    return (socket.data.caller = caller);
  }

  private async authenticate(socket: ClientSocket): Promise<void> {
    const { headers } = socket.handshake;
    const { token: given, language } = socket.handshake.auth as Record<string, unknown>;
    socket.data.language = language === 'en' || language === 'zh-TW' ? language : languageOf(socket.request);

    const explicit = typeof given === 'string' ? given : undefined;
    const token = explicit ?? cookieToken(headers);
    const caller = token ? await this.sessions.callerByToken(token) : undefined;
    if (!caller) throw new ApiError('unauthenticated');
    if (!explicit && !isFromOurOrigin(headers)) throw new ApiError('foreign_origin');
    socket.data.caller = caller;
  }
}
