/** What can be done with a skill whose source is known. */

import History from '@lucide/svelte/icons/history';
import Pin from '@lucide/svelte/icons/pin';
import PinOff from '@lucide/svelte/icons/pin-off';
import { call, type SkillSource } from '$/api';
import { carryOut } from '$/changes';
import type { MenuItem } from '$/components/types';
import { go } from '$/shell/route.svelte';
import { t } from '$/text';

export function hasNews({ status }: SkillSource): boolean {
  return status.state === 'available' || status.state === 'moved';
}

export function seeUpdate(id: string): void {
  go({ screen: 'updates', id });
}

export function versionActions({ status, can_go_back }: SkillSource): MenuItem[] {
  const [id, pinned] = [status.path, status.state === 'pinned'];
  const pin: MenuItem = {
    label: pinned ? t('ui-update-unpin') : t('ui-update-pin'),
    icon: pinned ? PinOff : Pin,
    run: () => carryOut(() => call('plan_pin', { ids: [id], pinned: !pinned })),
  };
  const back: MenuItem = {
    label: t('ui-update-go-back'),
    icon: History,
    run: () => go({ screen: 'updates', id, back: true }),
  };
  return can_go_back ? [pin, back] : [pin];
}
