export { admitProtocols } from './admit-protocols.js';
export { IntegrationsModule } from './integrations.module.js';
