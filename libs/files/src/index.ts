export { FilesModule } from './files.module.js';
export { UploadsService } from './upload/uploads.service.js';
