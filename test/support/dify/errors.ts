export interface DifyErrorBody {
  status: number;
  code: string;
  message: string;
}

const error = (status: number, code: string, message: string): DifyErrorBody => ({ status, code, message });

/** Statuses and codes are Dify's. Messages are ours, around the phrases by which a client tells faults apart. */
export const DIFY_ERRORS = {
  invalidParam: error(400, 'invalid_param', 'A required input is missing.'),
  appUnavailable: error(400, 'app_unavailable', 'The app is set up wrongly.'),
  notChatApp: error(400, 'not_chat_app', 'This key is not for a chat app.'),
  notWorkflowApp: error(400, 'not_workflow_app', 'This key is not for a workflow.'),
  inputTooLong: error(400, 'invalid_param', 'query in input form must be less than its limit'),
  noModelCredentials: error(400, 'provider_not_initialize', 'The model has no credentials.'),
  hostedQuotaSpent: error(400, 'provider_quota_exceeded', 'The hosted quota is spent.'),
  modelUnsupported: error(400, 'model_currently_not_support', 'This workspace cannot use the model.'),
  draftWorkflow: error(400, 'bad_request', 'That workflow version is a draft.'),
  conversationClosed: error(400, 'conversation_completed', 'The conversation is closed.'),
  agentUnpublished: error(400, 'agent_not_published', 'The agent has no published version.'),
  agentChatBlocking: error(400, 'invalid_param', 'Agent Chat App does not support blocking mode'),
  agentBlocking: error(400, 'bad_request', 'Agent App only supports streaming response mode.'),

  providerRateLimit: error(400, 'completion_request_error', '[openai] Rate Limit Error, slow down'),
  providerOutage: error(400, 'completion_request_error', '[gemini] Server Unavailable Error, try later'),
  providerConnection: error(400, 'completion_request_error', '[ollama] Connection Error, no route'),
  providerBadKey: error(400, 'completion_request_error', '[openai] Authorization Error, status code 401'),
  providerQuotaSpent: error(400, 'completion_request_error', 'Rate Limit Error, exceeded your current quota'),
  nodeRateLimit: error(400, 'invalid_param', 'Run failed: the provider sent status code 429'),
  nodeOutage: error(400, 'invalid_param', 'Run failed: ServiceUnavailableError'),
  nodeBroken: error(400, 'invalid_param', 'Run failed: the structured output could not be parsed'),

  contextOverflow: error(400, 'completion_request_error', 'Over the maximum context length of 8192'),
  nodeContextOverflow: error(400, 'invalid_param', 'Run failed: context length exceeded'),
  queryTooLong: error(400, 'invalid_param', 'Query or prefix prompt is too long'),

  unauthorized: error(401, 'unauthorized', 'The key is not valid.'),
  apiSwitchedOff: error(403, 'forbidden', "The app's API is switched off."),
  planForbids: error(403, 'workflow_version_execution_not_allowed', 'The plan does not allow this.'),
  notFound: error(404, 'not_found', 'No such resource.'),
  tooManyRequests: error(429, 'too_many_requests', 'The app is at its limit of parallel runs.'),
  planQuotaSpent: error(429, 'rate_limit_error', "The plan's quota is spent."),
  internal: error(500, 'internal_server_error', 'Something broke inside Dify.'),
};
