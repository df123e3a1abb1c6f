export { RealtimeModule } from './realtime.module.js';
export { ReportRelayModule } from './report-relay.module.js';
export { SocketAdapter } from './socket-adapter.js';
