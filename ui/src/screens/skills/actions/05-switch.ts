import Link from '@lucide/svelte/icons/link';
import Pause from '@lucide/svelte/icons/pause';
import Play from '@lucide/svelte/icons/play';
import type { MenuItem } from '$/components/types';
import { projectName, share, switchOff, switchOn } from '$/manage/actions';
import { t } from '$/text';
import type { Actions } from '../actions';

const switches: Actions = (skills, project) => {
  const meant = { ids: skills.map(({ id }) => id), assistants: [], project };
  const name = projectName(project);
  const items: MenuItem[] = [];
  if (skills.some(({ some_off }) => some_off)) {
    items.push({ label: t('ui-switch-on-all'), icon: Play, run: () => switchOn(meant) });
  }
  if (skills.some(({ some_on }) => some_on)) {
    items.push({ label: t('ui-switch-off-all'), icon: Pause, run: () => switchOff(meant) });
    if (name && skills.some(({ scope }) => scope !== 'project')) {
      items.push({
        label: t('ui-switch-off-here', { name }),
        icon: Pause,
        run: () => switchOff(meant, true, 'never'),
      });
    }
  }
  if (skills.every(({ scope }) => scope !== 'plugin' && scope !== 'admin')) {
    items.push({ label: t('ui-share-all'), icon: Link, run: () => share(meant) });
  }
  return items;
};

export default switches;
