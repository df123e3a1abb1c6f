import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Actor, AdminOnly, CurrentCaller } from '#libs/access';
import {
  type CreateUser,
  createUserSchema,
  type Page,
  pageOf,
  type UpdateUser,
  updateUserSchema,
  type User,
  userIdSchema,
  type UserQuery,
  userQuerySchema,
  userSchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { UsersService } from './users.service.js';

@Controller('api/users')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Get()
  @Refuses('admin_only')
  @Returns(200, 'Find people by name or address', pageOf(userSchema))
  search(
    @CurrentCaller() actor: Actor,
    @Query({ schema: userQuerySchema }) query: UserQuery,
  ): Promise<Page<User>> {
    return this.users.search(actor, query);
  }

  @Post()
  @Refuses('user_exists', 'directory_not_configured')
  @AdminOnly()
  @Returns(201, 'Create an account', userSchema)
  create(
    @CurrentCaller() actor: Actor,
    @Body({ schema: createUserSchema }) input: CreateUser,
  ): Promise<User> {
    return this.users.create(actor, input);
  }

  @Patch(':user_id')
  @Refuses('user_not_found', 'last_admin', 'directory_account', 'directory_not_configured')
  @AdminOnly()
  @Returns(
    200,
    'Rename or disable an account, reset its password, or move it to or from the directory',
    userSchema,
  )
  update(
    @CurrentCaller() actor: Actor,
    @Param('user_id', { schema: userIdSchema }) userId: string,
    @Body({ schema: updateUserSchema }) input: UpdateUser,
  ): Promise<User> {
    return this.users.update(actor, userId, input);
  }
}
