// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Badge, Named, Scope } from "./browse";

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

export type Levels = { 
/**
 * The name and description, which the model always has.
 */
catalog: number,
/**
 * The instructions, which it gets when the skill is used.
 */
body: number,
/**
 * All of `SKILL.md`.
 */
file: number,
/**
 * Every other text file, which it reads only when it needs one.
 */
resources: number, };

/**
 * Something wrong with a skill's file.
 */
export type Problem = { code: string, message: string,
/**
 * Some assistant on this computer rejects or misreads the skill because of it.
 */
serious: boolean,
/**
 * Fixing the skill should put it right.
 */
fixable: boolean, };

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
main_file: string,
/**
 * Another skill has its name, and that is not settled.
 */
in_conflict: boolean, files: Array<FileRow>, };

/**
 * What one assistant does with one skill.
 */
export type Standing = { assistant: Named, status: Status, badge: Badge, reason: string,
/**
 * The id of the copy that is used instead, or as well.
 */
rival: string | null, };

export type Status = "offered" | "unpredictable" | "shadowed" | "over_budget" | "manual" | "off" | "untrusted" | "skipped" | "unseen" | "unknown";

/**
 * The size of a skill: exact for OpenAI, estimated for the others.
 */
export type Tokens = { openai: Levels, claude: Levels, gemini: Levels, };

export type PageCommands = {
  skill: { args: { id: string; project: string | null }; result: SkillPage };
  skill_file: { args: { id: string; name: string }; result: FileView };
  skill_tokens: { args: { id: string }; result: Tokens };
};
