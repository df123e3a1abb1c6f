import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { type Actor, CurrentCaller, SessionOnly } from '#libs/access';
import {
  type ApiKey,
  type ApiKeyQuery,
  apiKeyQuerySchema,
  apiKeySchema,
  type CreateApiKey,
  createApiKeySchema,
  type NewApiKey,
  newApiKeySchema,
  type Page,
  pageOf,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { ApiKeys } from './api-keys.js';

/** A key that could make keys would outlive its own revoking. */
@SessionOnly()
@Controller('api/api-keys')
export class ApiKeysController {
  constructor(private readonly keys: ApiKeys) {}

  @Post()
  @Refuses('too_many_keys')
  @Returns(201, 'Make a key that acts as the caller', newApiKeySchema)
  create(
    @CurrentCaller() actor: Actor,
    @Body({ schema: createApiKeySchema }) input: CreateApiKey,
  ): Promise<NewApiKey> {
    return this.keys.create(actor, input);
  }

  @Get()
  @Refuses('admin_only')
  @Returns(200, "The caller's keys that are not revoked, newest first", pageOf(apiKeySchema))
  list(
    @CurrentCaller() actor: Actor,
    @Query({ schema: apiKeyQuerySchema }) query: ApiKeyQuery,
  ): Promise<Page<ApiKey>> {
    return this.keys.list(actor, query);
  }

  @Delete(':key_id')
  @Refuses('api_key_not_found')
  @Returns(204, 'Revoke a key, at once and for good')
  revoke(@CurrentCaller() actor: Actor, @Param('key_id') keyId: string): Promise<void> {
    return this.keys.revoke(actor, keyId);
  }
}
