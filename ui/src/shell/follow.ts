import { call, showFolder, type Target } from '$/api';
import { fix, fixLink } from '$/author';
import { go } from './route.svelte';

/** Goes where the engine points. A target that has the shape of a route needs no case here. */
export async function follow(target: Target): Promise<void> {
  switch (target.screen) {
    case 'skill':
      return go({ ...target, screen: 'skills' });
    case 'fix':
      return void (await fix(target.id, target.project));
    case 'fix_link':
      return fixLink(target.id, target.project);
    case 'folder':
      return showFolder(target.id);
    case 'look_again':
      return void (await call('look_again', {}));
    default:
      return go(target);
  }
}
