import { t } from '$/text';
import type { Failure } from './generated';

/** Whatever was thrown, in words. Only the engine's own failures have a kind. */
export function describeFailure(error: unknown): Omit<Failure, 'kind'> & Partial<Failure> {
  if (typeof error === 'object' && error !== null && 'message' in error && 'detail' in error) {
    return error as Failure;
  }
  return { message: t('ui-unexpected'), detail: String(error) };
}
