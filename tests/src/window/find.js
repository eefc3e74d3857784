// Finds what a person can see by its role and its name. The closest name wins.
const [role, wanted] = arguments;
const native = {
  button: 'button:not([role]), summary',
  checkbox: 'input[type=checkbox]',
  heading: 'h1, h2, h3, h4, h5, h6',
  link: 'a[href]',
  listitem: 'li',
  main: 'main',
  navigation: 'nav',
  radio: 'input[type=radio]',
  region: 'section[aria-label]',
  row: 'tr',
  textbox: 'textarea, input:not([type=checkbox], [type=radio])',
};

function nameOf(element) {
  const label = document.getElementById(element.getAttribute('aria-labelledby'));
  const name =
    element.getAttribute('aria-label') ?? (label ?? element.labels?.[0] ?? element).innerText;
  return name.replace(/\s+/g, ' ').trim();
}

const rank = (name) => [name === wanted, name.startsWith(wanted), name.includes(wanted)].indexOf(true);
const within = [...document.querySelectorAll('[aria-modal=true]')].at(-1) ?? document;
const selector = [`[role=${role}]`, native[role]].filter(Boolean).join();
const found = [within, ...within.querySelectorAll(selector)]
  .filter((element) => element.matches?.(selector) && element.getClientRects().length > 0)
  .filter((element) => !element.closest('[inert]'))
  .map((element) => ({ element, rank: rank(nameOf(element)) }))
  .filter(({ rank }) => rank >= 0)
  .sort((one, other) => one.rank - other.rank);
return found[0]?.element ?? null;
