import { locale, t } from './catalogue.svelte';

export function formatNumber(value: number): string {
  return value.toLocaleString(locale());
}

/** An estimate, with no more digits than it deserves. */
export function formatEstimate(value: number): string {
  return value.toLocaleString(locale(), { maximumSignificantDigits: 2 });
}

export function formatSize(bytes: number): string {
  const units = ['kilobyte', 'megabyte', 'gigabyte'];
  const step = bytes >= 1e9 ? 2 : bytes >= 1e6 ? 1 : 0;
  const amount = bytes / 1000 ** (step + 1);
  return (bytes > 0 ? Math.max(amount, 0.1) : 0).toLocaleString(locale(), {
    style: 'unit',
    unit: units[step],
    maximumFractionDigits: amount < 10 ? 1 : 0,
  });
}

const UNITS = [
  ['year', 365 * 86400],
  ['month', 30 * 86400],
  ['week', 7 * 86400],
  ['day', 86400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** How long ago a time was, given in seconds since 1970: "last week". */
export function formatAge(time: number, now = Date.now() / 1000): string {
  const words = new Intl.RelativeTimeFormat(locale(), { numeric: 'auto' });
  const unit = UNITS.find(([, length]) => now - time >= length);
  return unit ? words.format(-Math.floor((now - time) / unit[1]), unit[0]) : t('ui-just-now');
}

/** "a, b and c" */
export function formatList(items: string[]): string {
  return new Intl.ListFormat(locale()).format(items);
}
