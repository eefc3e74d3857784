// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Badge } from "./browse";
import type { Status } from "./page";
import type { Concern, Finding, NotChecked, Statement } from "./review";

export type Change = { id: number,
/**
 * Seconds since 1970.
 */
time: number, title: string, undone: boolean,
/**
 * It took back an earlier change.
 */
is_undo: boolean, can_undo: boolean, };

/**
 * A change that was made.
 */
export type Done = { 
/**
 * Its number in the history.
 */
id: number, title: string, };

export type History = { 
/**
 * Newest first.
 */
changes: Array<Change>,
/**
 * The folder that holds whatever was replaced or removed.
 */
bin: string, bin_bytes: number, };

export type Note = { warning: boolean, text: string, };

/**
 * How one assistant's use of one skill would change.
 */
export type Outcome = { skill: string, path: string,
/**
 * The assistant's id.
 */
agent: string,
/**
 * The assistant's name.
 */
assistant: string,
/**
 * None where the skill is not there.
 */
before: Status | null, after: Status | null, before_in_words: Badge, after_in_words: Badge, };

/**
 * What a change would do. Nothing has happened yet.
 */
export type Proposal = { 
/**
 * For [`Engine::apply`]. None if there is nothing to do.
 */
id: number | null, title: string, notes: Array<Note>, outcomes: Array<Outcome>,
/**
 * The skills in a project that the change would trust, as they would stand.
 */
reviews: Array<Reviewed>,
/**
 * What would be written where.
 */
steps: Array<string>,
/**
 * It could surprise, so the window shows it first.
 */
asks: boolean, };

/**
 * A skill and what it can do.
 */
export type Reviewed = { name: string, description: string | null, path: string, level: Concern,
/**
 * The gravest first.
 */
findings: Array<Finding>,
/**
 * One sentence for each kind of finding, the gravest first. Never empty.
 */
summary: Array<Statement>, not_checked: Array<NotChecked>, };

export type ChangesCommands = {
  apply: { args: { proposal: number }; result: Done };
  history: { args: Record<string, never>; result: History };
  plan_undo: { args: { id: number | null }; result: Proposal };
  empty_bin: { args: Record<string, never>; result: null };
};
