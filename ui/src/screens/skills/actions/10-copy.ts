import ClipboardCopy from '@lucide/svelte/icons/clipboard-copy';
import { toast } from '$/components/toast.svelte';
import { t } from '$/text';
import type { Actions } from '../actions';

/** Naming a skill is how a person asks an assistant for it. */
const copyNames: Actions = (skills) => [
  {
    label: t('ui-copy-names', { count: skills.length }),
    icon: ClipboardCopy,
    async run() {
      await navigator.clipboard.writeText(skills.map(({ name }) => name).join('\n'));
      toast({ message: t('ui-copied') });
    },
  },
];

export default copyNames;
