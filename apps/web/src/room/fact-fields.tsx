import type { ReactNode } from 'react';
import {
  INCIDENT_TYPE_LABELS,
  type IncidentType,
  LIMITS,
  type Localised,
  type Room,
  type Severity,
  SEVERITY_LABELS,
  type UpdateRoom,
  type Visibility,
} from '#libs/contracts';
import { t } from '../preferences/language.js';
import { FieldRow, SelectField, TextAreaField, TextField } from '../ui/fields.js';
import { type FormValues, nullIfBlank } from '../ui/use-form.js';

export const VISIBILITY_LABELS: Record<Visibility, Localised> = {
  private: { 'zh-TW': '僅限受邀成員', en: 'Invited members only' },
  open: { 'zh-TW': '所有人皆可加入', en: 'Anyone may join' },
};

export function TitleField({ room }: { room?: Pick<Room, 'title'> }): ReactNode {
  return (
    <TextField
      label={t('標題', 'Title')}
      name="title"
      placeholder={t('例如：3 號線固晶機溫度異常', 'e.g. Line 3 bonder overheating')}
      defaultValue={room?.title}
      maxLength={LIMITS.titleLength}
      required
    />
  );
}

export function FactFields({ room }: { room?: Room }): ReactNode {
  return (
    <>
      <FieldRow>
        <SelectField
          label={t('嚴重程度', 'Severity')}
          name="severity"
          options={SEVERITY_LABELS}
          defaultValue={room?.severity ?? 'medium'}
        />
        <SelectField
          label={t('類型', 'Type')}
          name="incident_type"
          options={INCIDENT_TYPE_LABELS}
          defaultValue={room?.incident_type ?? 'other'}
        />
      </FieldRow>
      <FieldRow>
        <TextField label={t('地點', 'Location')} name="location" defaultValue={room?.location ?? ''} />
        <TextField label={t('設備', 'Equipment')} name="equipment" defaultValue={room?.equipment ?? ''} />
      </FieldRow>
      <TextAreaField
        label={t('說明', 'Description')}
        name="description"
        defaultValue={room?.description ?? ''}
      />
      <SelectField
        label={t('開放範圍', 'Access')}
        name="visibility"
        options={VISIBILITY_LABELS}
        defaultValue={room?.visibility ?? 'private'}
      />
    </>
  );
}

export function factsIn(values: FormValues): UpdateRoom {
  return {
    title: values.title,
    severity: values.severity as Severity,
    incident_type: values.incident_type as IncidentType,
    visibility: values.visibility as Visibility,
    location: nullIfBlank(values.location),
    equipment: nullIfBlank(values.equipment),
    description: nullIfBlank(values.description),
  };
}
