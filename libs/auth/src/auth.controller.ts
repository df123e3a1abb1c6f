import { Body, Controller, Get, Ip, Post, Res } from '@nestjs/common';
import type { Response } from 'express';
import { type Actor, type Caller, CurrentCaller, Public, SessionOnly } from '#libs/access';
import { Config } from '#libs/config';
import {
  type ChangePassword,
  changePasswordSchema,
  type Login,
  loginSchema,
  type Session,
  sessionSchema,
  type SignedIn,
  signedInSchema,
  type SignInMethods,
  signInMethodsSchema,
  type User,
  userSchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { UsersService } from '#libs/users';
import { AuthService } from './auth.service.js';
import { clearSessionCookie, setSessionCookie } from './session-cookie.js';
import { Sessions } from './sessions.js';

@Controller('api/auth')
export class AuthController {
  constructor(
    private readonly auth: AuthService,
    private readonly sessions: Sessions,
    private readonly users: UsersService,
    private readonly config: Config,
  ) {}

  @Get('methods')
  @Public()
  @Returns(200, 'Which accounts can sign in', signInMethodsSchema)
  methods(): SignInMethods {
    return { directory: this.config.directory !== undefined };
  }

  @Post('login')
  @Refuses(
    'invalid_credentials',
    'account_disabled',
    'too_many_sign_ins',
    'local_account_exists',
    'directory_account_locked',
    'directory_account_disabled',
    'directory_password_expired',
    'directory_account_ambiguous',
    'directory_address_missing',
    'directory_unavailable',
  )
  @Public()
  @Returns(200, 'Sign in', sessionSchema)
  async login(
    @Body({ schema: loginSchema }) input: Login,
    @Ip() address: string,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Session> {
    const session = await this.auth.signIn(input, address);
    setSessionCookie(response, session);
    return session;
  }

  @Post('logout')
  @SessionOnly()
  @Returns(204, 'End this session')
  async logout(
    @CurrentCaller() caller: Caller,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    await this.sessions.end(caller);
    clearSessionCookie(response);
  }

  @Get('me')
  @Returns(200, 'The caller', userSchema)
  async me(@CurrentCaller() actor: Actor): Promise<User> {
    // An administrator's key is no administrator.
    return { ...(await this.users.get(actor.userId)), is_admin: actor.isAdmin };
  }

  @Get('session')
  @Public()
  @Returns(200, 'Who is signed in, if anyone', signedInSchema)
  async session(@CurrentCaller() actor: Actor | undefined): Promise<SignedIn> {
    return { user: actor ? await this.me(actor) : null };
  }

  @Post('password')
  @Refuses('wrong_password', 'directory_account', 'too_many_sign_ins')
  @SessionOnly()
  @Returns(200, 'Change the password. Every session ends, and a new one is returned', sessionSchema)
  async changePassword(
    @CurrentCaller() caller: Caller,
    @Body({ schema: changePasswordSchema }) input: ChangePassword,
    @Ip() address: string,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Session> {
    const session = await this.auth.changePassword(caller, input, address);
    setSessionCookie(response, session);
    return session;
  }
}
