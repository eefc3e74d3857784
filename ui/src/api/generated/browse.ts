// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings

/**
 * A status is always an icon and a word, never colour alone.
 */
export type Badge = { tone: Tone, icon: Icon, word: string, };

export type Icon = "check" | "copies" | "dice" | "folder" | "gauge" | "hand" | "hidden" | "minus" | "pause" | "pencil" | "person" | "question" | "shield" | "update" | "warning" | "wrench";

export type Named = { id: string, name: string, };

export type Overview = { 
/**
 * Those found on this computer.
 */
assistants: Array<Named>, projects: Array<ProjectRow>,
/**
 * The skills that are there with no project in view.
 */
skills: number,
/**
 * Those that wait for a decision.
 */
conflicts: number, tasks: Array<Task>, };

export type ProjectRow = { id: string, name: string, path: string, skills: number,
/**
 * Shown in place of the count.
 */
badge: Badge | null, };

export type Scope = "project" | "user" | "custom" | "plugin" | "admin";

/**
 * Sorted by scope, then by name.
 */
export type SkillRow = { id: string, name: string, description: string | null, scope: Scope, badge: Badge | null,
/**
 * Some assistant has it switched off, or it is set aside.
 */
some_off: boolean, some_on: boolean, set_aside: boolean, };

export type Target = { "screen": "skill", id: string, project: string | null, } | { "screen": "fix", id: string, project: string | null, } | { "screen": "fix_link", id: string, project: string | null, } | { "screen": "write", id: string | null, project: string | null, } | { "screen": "trust", project: string, } | { "screen": "catalog", id: string, project: string | null, } | { "screen": "settings" } | { "screen": "updates", id: string | null, } | { "screen": "conflicts", id: string, project: string | null, } | { "screen": "look_again" } | { "screen": "folder", id: string, };

/**
 * An entry in To do.
 */
export type Task = { 
/**
 * Unique, and the same for as long as the task stays.
 */
id: string, tone: Tone, icon: Icon, title: string,
/**
 * What it means.
 */
text: string, detail: string | null,
/**
 * The label of the button that leads to `target`.
 */
action: string, target: Target, };

export type Tone = "good" | "caution" | "bad" | "quiet";

export type BrowseCommands = {
  overview: { args: Record<string, never>; result: Overview };
  skills: { args: { project: string | null; assistant: string | null }; result: Array<SkillRow> };
  look_again: { args: Record<string, never>; result: null };
};
