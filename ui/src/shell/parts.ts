/**
 * The modules of an eager `import.meta.glob`, in the order of their file names. A folder of parts
 * numbers its files (`10-…`, `20-…`), so that adding one changes no other file.
 */
export function inOrder<Part>(found: Record<string, Part>): Part[] {
  return Object.entries(found)
    .sort(([one], [other]) => one.localeCompare(other, 'en', { numeric: true }))
    .map(([, part]) => part);
}
