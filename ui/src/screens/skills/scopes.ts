import type { Scope } from '$/api';
import { t } from '$/text';

const messages: Record<Scope, string> = {
  project: 'ui-scope-project',
  user: 'ui-scope-user',
  custom: 'ui-scope-custom',
  plugin: 'ui-scope-plugin',
  admin: 'ui-scope-admin',
};

export const scopeName = (scope: Scope) => t(messages[scope]);
