import Shield from '@lucide/svelte/icons/shield';
import type { Event } from '$/api';
import { toast } from '$/components/toast.svelte';
import { go } from '$/shell/route.svelte';
import { t } from '$/text';

export function tellOfHold({ project, title }: Extract<Event, { kind: 'held' }>): void {
  toast({
    message: title,
    icon: Shield,
    action: { label: t('ui-trust-look-now'), run: () => go({ screen: 'trust', project }) },
  });
}
