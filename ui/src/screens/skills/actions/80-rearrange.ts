import Archive from '@lucide/svelte/icons/archive';
import FolderInput from '@lucide/svelte/icons/folder-input';
import TextCursorInput from '@lucide/svelte/icons/text-cursor-input';
import Trash from '@lucide/svelte/icons/trash-2';
import type { SkillRow } from '$/api';
import { ask } from '$/components/ask';
import { remove, switchOff } from '$/manage/actions';
import { t } from '$/text';
import type { Actions } from '../actions';

function whyReadOnly(skills: SkillRow[]): string | undefined {
  if (skills.some(({ scope }) => scope === 'plugin')) return t('ui-read-only-plugin');
  if (skills.some(({ scope }) => scope === 'admin')) return t('ui-read-only-admin');
  return undefined;
}

const rearrange: Actions = (skills, project) => {
  const meant = { ids: skills.map(({ id }) => id), assistants: [], project };
  const unavailable = whyReadOnly(skills);
  const renames = skills.length === 1 ? skills : [];
  return [
    ...renames.map(({ id, name }) => ({
      label: t('ui-rename-menu'),
      icon: TextCursorInput,
      unavailable,
      run: async () =>
        ask((await import('$/manage/Rename.svelte')).default, {
          title: t('ui-rename-title', { name }),
          skills: [{ id, name, label: name }],
          project,
        }),
    })),
    {
      label: unavailable ? t('ui-transfer-copy-menu') : t('ui-transfer-menu'),
      icon: FolderInput,
      run: async () =>
        ask((await import('$/manage/Transfer.svelte')).default, {
          skills,
          project,
          canMove: !unavailable,
        }),
    },
    ...(skills.some(({ set_aside }) => !set_aside)
      ? [
          {
            label: t('ui-set-aside'),
            icon: Archive,
            unavailable,
            run: () => switchOff(meant, false, 'always'),
          },
        ]
      : []),
    { label: t('ui-remove'), icon: Trash, danger: true, unavailable, run: () => remove(meant) },
  ];
};

export default rearrange;
