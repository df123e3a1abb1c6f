import { Controller, Get } from '@nestjs/common';
import { Config } from '#libs/config';
import { type Installation, installationSchema } from '#libs/contracts';
import { Returns } from '#libs/http';

@Controller('api/installation')
export class InstallationController {
  constructor(private readonly config: Config) {}

  @Get()
  @Returns(200, 'The settings that a client needs', installationSchema)
  get(): Installation {
    return { time_zone: this.config.timeZone, max_upload_mb: this.config.maxUploadMb };
  }
}
