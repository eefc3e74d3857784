// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Named } from "./browse";

export type AppSettings = { preferences: Preferences,
/**
 * The folders of skills that the person added.
 */
folders: Array<Place>,
/**
 * Where profiles of more assistants go.
 */
profiles: Place, version: string,
/**
 * The one in use.
 */
language: string, languages: Array<Named>, };

export type Place = { id: string, name: string, path: string, };

export type Preferences = { theme: Theme,
/**
 * None follows the system.
 */
language: string | null, };

export type Theme = "system" | "light" | "dark";

export type PlacesCommands = {
  settings: { args: Record<string, never>; result: AppSettings };
  set_preferences: { args: { preferences: Preferences }; result: null };
  add_project: { args: { ticket: string }; result: string };
  forget_project: { args: { id: string }; result: null };
  suggested_projects: { args: Record<string, never>; result: Array<Place> };
  add_folder: { args: { ticket: string }; result: null };
  forget_folder: { args: { id: string }; result: null };
};
