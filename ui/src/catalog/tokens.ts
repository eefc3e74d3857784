import { formatEstimate, formatNumber, t } from '$/text';

export function inTokens(count: number, estimated: boolean): string {
  const amount = estimated ? `≈ ${formatEstimate(count)}` : formatNumber(count);
  return t('ui-sent-tokens', { count, amount });
}
