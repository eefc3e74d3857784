/** What can be done to one skill or to several. Each file in `actions/` adds its own. */

import type { SkillRow } from '$/api';
import type { MenuItem } from '$/components/types';
import { inOrder } from '$/shell/parts';

export type Actions = (skills: SkillRow[], project: string | null) => MenuItem[];

const all = inOrder(
  import.meta.glob<Actions>('./actions/*.ts', { eager: true, import: 'default' }),
);

export const actionsFor: Actions = (skills, project) =>
  all.flatMap((actions) => actions(skills, project));
