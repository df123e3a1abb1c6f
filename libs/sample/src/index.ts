export { SampleReport } from './sample-report.js';
export { SampleModule } from './sample.module.js';
