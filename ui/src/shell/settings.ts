import { call, sharedQuery, type Preferences } from '$/api';

export const settings = sharedQuery('settings', {});

export async function setPreferences(change: Partial<Preferences>): Promise<void> {
  const { preferences } = await call('settings', {});
  await call('set_preferences', { preferences: { ...preferences, ...change } });
  await settings.refresh();
}
