/** Words for people, from the Fluent catalogue that the engine also uses. */

import { FluentBundle, FluentResource, type FluentVariable } from '@fluent/bundle';

const english = import.meta.glob<string>('$locales/en/{common,window*}.ftl', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const translations = import.meta.glob<string>(['$locales/*/{common,window*}.ftl', '!**/en/*'], {
  query: '?raw',
  import: 'default',
});

function bundleOf(language: string, sources: string[]): FluentBundle {
  const bundle = new FluentBundle(language, { useIsolating: false });
  for (const source of sources) bundle.addResource(new FluentResource(source));
  return bundle;
}

const fallback = bundleOf('en', Object.values(english));
let chosen = $state.raw(fallback);
let wanted = 'en';

/** Switches to the catalogue in `locales/<language>/`. What it lacks stays in English. */
export async function setLanguage(language: string): Promise<void> {
  if (language === wanted) return;
  wanted = language;
  const files = Object.entries(translations).filter(([path]) => path.includes(`/${language}/`));
  const sources = await Promise.all(files.map(([, load]) => load()));
  if (language !== wanted) return;
  chosen = sources.length > 0 ? bundleOf(language, sources) : fallback;
  document.documentElement.lang = locale();
}

export function locale(): string {
  return chosen.locales[0] ?? 'en';
}

const [START, END] = [String.fromCharCode(0x2068), String.fromCharCode(0x2069)];

/** Keeps a right-to-left name from reordering the sentence around it. */
function isolate(value: FluentVariable): FluentVariable {
  const rightToLeft = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u202e]/;
  return typeof value === 'string' && rightToLeft.test(value) ? START + value + END : value;
}

/** A message. Write its id out in full, so that `catalogue.test.ts` can check it. */
export function t(id: string, values: Record<string, FluentVariable> = {}): string {
  const bundle = chosen.hasMessage(id) ? chosen : fallback;
  const pattern = bundle.getMessage(id)?.value;
  if (!pattern) return id;
  const isolated = Object.entries(values).map(([key, value]) => [key, isolate(value)] as const);
  return bundle.formatPattern(pattern, Object.fromEntries(isolated), []);
}
