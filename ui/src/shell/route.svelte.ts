/** Where the person is. The screen called `name` is `screens/<name>/Screen.svelte`. */

/** Each screen, and what it needs to know. */
export type Route =
  | { screen: 'add'; source?: string; tickets?: string[] }
  | { screen: 'assistants'; id?: string; project?: string | null }
  | { screen: 'catalog'; id: string; project?: string | null }
  | { screen: 'conflicts'; id?: string; project?: string | null }
  | { screen: 'history' }
  | { screen: 'settings' }
  | { screen: 'skills'; id?: string; project?: string | null; assistant?: string }
  | { screen: 'todo' }
  | { screen: 'trust'; project: string }
  | { screen: 'updates'; id?: string | null; back?: boolean }
  | { screen: 'write'; id?: string | null; project?: string | null };

export type RouteTo<Name extends Route['screen']> = Extract<Route, { screen: Name }>;

const home: Route = { screen: 'skills' };
const REMEMBERED = 50;
let visited = $state.raw<Route[]>([]);

export const route = {
  get current(): Route {
    return visited.at(-1) ?? home;
  },
};

/** With `replace`, `back` skips the screen that is being left. */
export function go(next: Route, { replace = false } = {}): void {
  visited = [...visited.slice(-REMEMBERED, replace ? -1 : undefined), next];
}

export function back(): void {
  visited = visited.slice(0, -1);
}
