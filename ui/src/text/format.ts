import { locale } from './catalogue.svelte';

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
