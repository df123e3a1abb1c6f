export { FilesModule } from './files.module.js';
export { receiveFile } from './upload/multipart.js';
export { UploadsService } from './upload/uploads.service.js';
