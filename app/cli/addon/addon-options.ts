import type { Permission } from '../../../addons/guard/permissions.js';

export interface AddonOptions {
  home: string;
  yes?: boolean;
  grant?: Permission[];
  revoke?: Permission[];
  all?: boolean;
  available?: boolean;
  check?: boolean;
  deleteData?: boolean;
}
