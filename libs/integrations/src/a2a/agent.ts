import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { AgentCard, Message, SendMessageRequest, StreamResponse, Task } from '@a2a-js/sdk';
import {
  ExtendedAgentCardNotConfiguredError,
  PushNotificationNotSupportedError,
  RequestMalformedError,
  UnsupportedOperationError,
} from '@a2a-js/sdk/errors';
import type { A2ARequestHandler } from '@a2a-js/sdk/server';
import type { Asker } from '../asker.js';
import { agentCard } from './agent-card.js';
import { asProtocolError } from './protocol-error.js';
import { isRunning, type ReportTasks } from './report-tasks.js';
import type { Skills } from './skills.js';

const LOOK_EVERY_MS = 500;
/** Dify gives a tool a minute. After this, a blocking call gets the task as it stands. */
const LONGEST_BLOCK_MS = 50_000;

export interface Call {
  asker: Asker;
  /** Rejects once the key is revoked. */
  confirmKey: () => Promise<void>;
  /** Aborted when the caller has hung up. */
  signal: AbortSignal;
}

const noPush = (): Promise<never> => Promise.reject(new PushNotificationNotSupportedError('Use a webhook'));

/** Answers one request, in A2A 1.0's terms. The SDK translates for 0.3. */
export class Agent implements A2ARequestHandler {
  readonly createTaskPushNotificationConfig = noPush;
  readonly getTaskPushNotificationConfig = noPush;
  readonly listTaskPushNotificationConfigs = noPush;
  readonly deleteTaskPushNotificationConfig = noPush;

  constructor(
    private readonly skills: Skills,
    private readonly tasks: ReportTasks,
    private readonly call: Call,
  ) {}

  getAgentCard(): Promise<AgentCard> {
    return Promise.resolve(agentCard(this.call.asker.origin));
  }

  getAuthenticatedExtendedAgentCard(): Promise<never> {
    return Promise.reject(new ExtendedAgentCardNotConfiguredError('The public card is the whole card'));
  }

  listTasks(): Promise<never> {
    return Promise.reject(new UnsupportedOperationError("List a room's reports through the HTTP API"));
  }

  async sendMessage(request: SendMessageRequest): Promise<Message | Task> {
    const taken = await this.take(request);
    if ('answer' in taken) return taken.answer;
    const deadline = Date.now() + (request.configuration?.returnImmediately ? 0 : LONGEST_BLOCK_MS);
    let task = await this.getTask({ id: taken.taskId });
    while (isRunning(task) && Date.now() < deadline) task = await this.lookAgain(task);
    return task;
  }

  async *sendMessageStream(request: SendMessageRequest): AsyncGenerator<StreamResponse, void, undefined> {
    const taken = await this.take(request);
    if ('answer' in taken) yield { payload: { $case: 'message', value: taken.answer } };
    else yield* this.resubscribe({ id: taken.taskId });
  }

  async *resubscribe({ id }: { id: string }): AsyncGenerator<StreamResponse, void, undefined> {
    let task = await this.getTask({ id });
    yield { payload: { $case: 'task', value: task } };
    const about = { taskId: task.id, contextId: task.contextId, metadata: undefined };
    while (isRunning(task)) {
      const before = task.status;
      task = await this.lookAgain(task);
      if (isRunning(task) && !isDeepStrictEqual(task.status, before)) {
        yield { payload: { $case: 'statusUpdate', value: { ...about, status: task.status } } };
      }
    }
    for (const artifact of task.artifacts) {
      yield {
        payload: { $case: 'artifactUpdate', value: { ...about, artifact, append: false, lastChunk: true } },
      };
    }
    yield { payload: { $case: 'statusUpdate', value: { ...about, status: task.status } } };
  }

  getTask({ id }: { id: string }): Promise<Task> {
    return this.explained(this.tasks.get(this.call.asker, id));
  }

  cancelTask({ id }: { id: string }): Promise<Task> {
    return this.explained(this.tasks.cancel(this.call.asker, id));
  }

  private async take({ message }: SendMessageRequest): ReturnType<Skills['take']> {
    if (!message) throw new RequestMalformedError('A message is needed');
    if (message.taskId) {
      await this.getTask({ id: message.taskId });
      throw new UnsupportedOperationError('A report takes no further message; send one without a taskId');
    }
    return this.explained(this.skills.take(this.call.asker, message));
  }

  private async lookAgain({ id }: Task): Promise<Task> {
    await sleep(LOOK_EVERY_MS, undefined, { signal: this.call.signal });
    await this.explained(this.call.confirmKey());
    return this.getTask({ id });
  }

  private explained<Result>(work: Promise<Result>): Promise<Result> {
    return work.catch((error: unknown) => {
      throw asProtocolError(this.call.asker, error);
    });
  }
}
