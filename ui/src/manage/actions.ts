/** Off and on, sharing, moving and removing, for one skill or several. */

import { call, type Destination, type SetAside } from '$/api';
import { carryOut } from '$/changes';
import { overview } from '$/shell/overview';
import { t } from '$/text';

/** With no assistants, all of them are meant. */
export interface Meant {
  ids: string[];
  assistants: string[];
  project: string | null;
}

export function switchOff(meant: Meant, here = false, aside: SetAside = 'if_needed') {
  return carryOut(() => call('plan_off', { ...meant, here, aside }));
}

export function switchOn(meant: Meant, here = false) {
  return carryOut(() => call('plan_on', { ...meant, here }));
}

export function share(meant: Meant) {
  return carryOut(() => call('plan_share', meant));
}

export function remove(meant: Meant) {
  return carryOut(() => call('plan_remove', meant), { confirm: t('ui-remove') });
}

export function transfer(ids: string[], project: string | null, to: Destination, copy: boolean) {
  return carryOut(() => call('plan_transfer', { ids, project, to, copy }));
}

export function projectName(id: string | null): string | undefined {
  return overview.value?.projects.find((project) => project.id === id)?.name;
}
