/** The ways into fixing and exporting. Their dialogs load when they are first needed. */

import { call, type SkillRow } from '$/api';
import { carryOut } from '$/changes';
import { ask } from '$/components/ask';
import { go } from '$/shell/route.svelte';
import { t } from '$/text';

/** Shows the before and after, and fixes the skill if the person agrees. Gives its id afterwards. */
export async function fix(id: string, project: string | null): Promise<string | undefined> {
  const { default: FixDialog } = await import('./FixDialog.svelte');
  const answer = await ask(FixDialog, { id, project });
  if (!answer) return;
  let repair = answer.shown;
  const plan = async () => {
    repair = await call('plan_fix', { id, project, description: answer.description });
    return repair.proposal;
  };
  const done = await carryOut(plan, { agreed: repair?.proposal, confirm: t('ui-fix') });
  return done && repair?.id;
}

export async function fixLink(id: string, project: string | null): Promise<void> {
  await carryOut(() => call('plan_fix_link', { id, project }), { confirm: t('ui-fix') });
}

export async function offerToExport(skill: SkillRow, project: string | null): Promise<void> {
  const { default: ExportDialog } = await import('./ExportDialog.svelte');
  const { id, name } = skill;
  const edit = () => go({ screen: 'write', id, project });
  await ask(ExportDialog, { id, name, edit: canEdit(skill) ? edit : undefined });
}

export function canEdit({ scope }: Pick<SkillRow, 'scope'>): boolean {
  return scope !== 'plugin' && scope !== 'admin';
}
