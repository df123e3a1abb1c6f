import type { Actor } from '#libs/access';
import type { SamplePerson } from './sample-incident.js';

export const LIN = 'yating.lin@sample.invalid';
export const CHEN = 'chihhao.chen@sample.invalid';
export const HUANG = 'yichun.huang@sample.invalid';
export const CHANG = 'chiaming.chang@sample.invalid';
export const WU = 'chienhung.wu@sample.invalid';

export const PEOPLE: SamplePerson[] = [
  { user_id: LIN, display_name: '林雅婷', job_title: '夜班線長', role: 'owner' },
  { user_id: CHEN, display_name: '陳志豪', job_title: '設備工程師', role: 'editor' },
  { user_id: HUANG, display_name: '黃怡君', job_title: '品保工程師', role: 'editor' },
  { user_id: CHANG, display_name: '張家銘', job_title: '製程工程師', role: 'editor' },
  { user_id: WU, display_name: '吳建宏', job_title: '製造課長', role: 'editor' },
];

export function actorOf(userId: string | undefined): Actor {
  const person = PEOPLE.find(({ user_id }) => user_id === userId);
  if (!person) throw new Error(`The sample has nobody called ${String(userId)}`);
  return { userId: person.user_id, displayName: person.display_name, isAdmin: false };
}
