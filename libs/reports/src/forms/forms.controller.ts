import { Controller, Get } from '@nestjs/common';
import { type FormsInUse, formsInUseSchema } from '#libs/contracts';
import { Returns } from '#libs/http';
import { FormsService } from './forms.service.js';

@Controller('api/report-forms')
export class FormsController {
  constructor(private readonly forms: FormsService) {}

  @Get('in-use')
  @Returns(200, "Which templates come out on the plant's own form", formsInUseSchema)
  inUse(): Promise<FormsInUse> {
    return this.forms.inUse();
  }
}
