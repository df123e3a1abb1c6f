import { ApiError, type Language } from '#libs/contracts';
import { templateNamed } from '#libs/outline';
import type { ReportDocument } from '#libs/report-document';
import { checkForm, FormRefusal, renderOnForm, sampleOnForm } from '#libs/word-forms';

/** Between threads, a `Buffer` becomes a plain `Uint8Array`, and an error loses its class. */
export interface Tasks {
  check: { input: { template: string }; result: string[] };
  sample: { input: { template: string; language: Language }; result: Uint8Array };
  render: {
    input: { document: ReportDocument; images: ReadonlyMap<string, Uint8Array | undefined> };
    result: Uint8Array;
  };
}

export interface Assignment<Name extends keyof Tasks = keyof Tasks> {
  task: Name;
  form: Uint8Array;
  input: Tasks[Name]['input'];
}

export type Outcome<Name extends keyof Tasks> =
  { result: Tasks[Name]['result'] } | { refusal: Pick<FormRefusal, 'code' | 'worded'> };

const TASKS: {
  [Name in keyof Tasks]: (form: Buffer, input: Tasks[Name]['input']) => Promise<Tasks[Name]['result']>;
} = {
  check: (form, { template }) => checkForm(form, template),
  sample: (form, { template, language }) => sampleOnForm(form, templateNamed(template), language),
  render: (form, { document, images }) =>
    renderOnForm(document, form, {
      loadImage({ fileId }) {
        const image = images.get(fileId);
        return Promise.resolve(image && Buffer.from(image));
      },
    }),
};

export async function carryOut<Name extends keyof Tasks>({
  task,
  form,
  input,
}: Assignment<Name>): Promise<Outcome<Name>> {
  try {
    return { result: await TASKS[task](Buffer.from(form), input) };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return {
      refusal: {
        code: error.code,
        worded: error instanceof FormRefusal ? error.worded : { ...error.details },
      },
    };
  }
}
