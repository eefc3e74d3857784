// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings

export type AppSettings = { preferences: Preferences,
/**
 * The folders of skills that the person added.
 */
folders: Array<Place>,
/**
 * Where profiles of more assistants go.
 */
profiles: Place, version: string, };

export type Assistant = { id: string, name: string, installed: boolean,
/**
 * How well its behaviour is known.
 */
knowledge: Badge, knowledge_text: string,
/**
 * What it does when two skills share a name.
 */
rule: string, in_use: number,
/**
 * Strongest first.
 */
folders: Array<AssistantFolder>,
/**
 * None where it has no limit, or none is known.
 */
fullness: Fullness | null, };

export type AssistantFolder = { id: string, path: string, scope: Scope, exists: boolean, skills: number, };

/**
 * A status is always an icon and a word, never colour alone.
 */
export type Badge = { tone: Tone, icon: Icon, word: string, };

/**
 * One of a skill's files.
 */
export type FileRow = { 
/**
 * Relative to the skill's folder.
 */
path: string, bytes: number, executable: boolean,
/**
 * Why it cannot be opened.
 */
note: string | null, };

export type FileView = { "kind": "text", source: string, rendered: string | null, } | { "kind": "image", url: string, } | { "kind": "other", note: string, };

/**
 * How much of an assistant's list of skills is taken.
 */
export type Fullness = { 
/**
 * Above 100 when it overflows.
 */
percent: number, overflowing: boolean, text: string, };

export type Icon = "check" | "copies" | "dice" | "folder" | "gauge" | "hand" | "hidden" | "minus" | "pause" | "person" | "question" | "shield" | "update" | "warning" | "wrench";

export type Named = { id: string, name: string, };

export type Overview = { 
/**
 * Those found on this computer.
 */
assistants: Array<Named>, projects: Array<ProjectRow>,
/**
 * The skills that are there with no project in view.
 */
skills: number, tasks: Array<Task>, };

export type Place = { id: string, name: string, path: string, };

export type Preferences = { theme: Theme, };

/**
 * Something wrong with a skill's file.
 */
export type Problem = { code: string, message: string,
/**
 * Some assistant on this computer rejects or misreads the skill because of it.
 */
serious: boolean, };

export type ProjectRow = { id: string, name: string, path: string, skills: number,
/**
 * Shown in place of the count.
 */
badge: Badge | null, };

export type Scope = "project" | "user" | "custom" | "plugin" | "admin";

export type SkillPage = { id: string, name: string, description: string | null, scope: Scope,
/**
 * Where it lives, in words.
 */
place: string,
/**
 * For "Details": its real path, then every other path that reaches it.
 */
paths: Array<string>, assistants: Array<Standing>, problems: Array<Problem>,
/**
 * The other header fields, as text.
 */
fields: Array<[string, string]>,
/**
 * Sanitised.
 */
html: string,
/**
 * The name of the file that `html` shows.
 */
main_file: string, files: Array<FileRow>, };

/**
 * Sorted by scope, then by name.
 */
export type SkillRow = { id: string, name: string, description: string | null, scope: Scope, badge: Badge | null, };

/**
 * What one assistant does with one skill.
 */
export type Standing = { assistant: Named, status: Status, badge: Badge, reason: string,
/**
 * The id of the copy that is used instead, or as well.
 */
rival: string | null, };

export type Status = "offered" | "unpredictable" | "shadowed" | "over_budget" | "manual" | "off" | "untrusted" | "skipped" | "unseen" | "unknown";

export type Target = { "screen": "skill", id: string, project: string | null, } | { "screen": "assistant", id: string, project: string | null, } | { "screen": "settings" } | { "screen": "folder", id: string, };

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

export type Theme = "system" | "light" | "dark";

export type Tone = "good" | "caution" | "bad" | "quiet";

export type BrowseCommands = {
  overview: { args: Record<string, never>; result: Overview };
  skills: { args: { project: string | null; assistant: string | null }; result: Array<SkillRow> };
  skill: { args: { id: string; project: string | null }; result: SkillPage };
  skill_file: { args: { id: string; name: string }; result: FileView };
  assistants: { args: { project: string | null }; result: Array<Assistant> };
  settings: { args: Record<string, never>; result: AppSettings };
  set_preferences: { args: { preferences: Preferences }; result: null };
  add_project: { args: { ticket: string }; result: string };
  forget_project: { args: { id: string }; result: null };
  suggested_projects: { args: Record<string, never>; result: Array<Place> };
  add_folder: { args: { ticket: string }; result: null };
  forget_folder: { args: { id: string }; result: null };
};
