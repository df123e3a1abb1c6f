import type { User } from '#libs/contracts';
import type { UserEntity } from '#libs/database';

export function presentUser(user: UserEntity): User {
  return {
    user_id: user.userId,
    display_name: user.displayName,
    office_location: user.officeLocation,
    job_title: user.jobTitle,
    source: user.source,
    is_admin: user.isAdmin,
    disabled: user.disabled,
    last_login_at: user.lastLoginAt?.toISOString() ?? null,
    created_at: user.createdAt.toISOString(),
  };
}
