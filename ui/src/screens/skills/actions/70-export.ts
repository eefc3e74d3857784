import Download from '@lucide/svelte/icons/download';
import { offerToExport } from '$/author';
import { t } from '$/text';
import type { Actions } from '../actions';

const exportOne: Actions = ([skill, ...others], project) =>
  skill && others.length === 0
    ? [{ label: t('ui-export'), icon: Download, run: () => offerToExport(skill, project) }]
    : [];

export default exportOne;
