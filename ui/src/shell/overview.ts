import { sharedQuery } from '$/api';

/** The counts, projects, assistants and tasks that many screens show. */
export const overview = sharedQuery('overview', {});
