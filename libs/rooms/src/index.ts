export { nextIncidentNumber } from './incident-number.js';
export { insertRoom } from './insert-room.js';
export { presentFacts } from './presenters.js';
export { RoomsModule } from './rooms.module.js';
export { RoomsService } from './rooms.service.js';
export { RoomViews } from './room-views.js';
