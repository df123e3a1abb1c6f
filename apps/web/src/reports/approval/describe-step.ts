import type { ApprovalStep } from '#libs/contracts';
import { t } from '../../preferences/language.js';

export function describeStep({ move, version, by_name: by, approver_name }: ApprovalStep): string {
  const approver = approver_name ?? '';
  return {
    submit: t(
      `${by} 將第 ${version} 版送請 ${approver} 核准`,
      `${by} submitted version ${version} to ${approver}`,
    ),
    withdraw: t(`${by} 撤回了第 ${version} 版`, `${by} withdrew version ${version}`),
    return: t(`${by} 退回了第 ${version} 版`, `${by} returned version ${version}`),
    approve: t(`${by} 核准了第 ${version} 版`, `${by} approved version ${version}`),
  }[move];
}
