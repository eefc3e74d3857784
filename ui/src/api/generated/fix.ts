// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Proposal } from "./changes";
import type { Comparison } from "./conflicts";

/**
 * What fixing a skill would do. Nothing has happened yet.
 */
export type Repair = { proposal: Proposal,
/**
 * The problems that go away.
 */
fixed: Array<string>,
/**
 * Those that a person must decide about.
 */
left: Array<string>,
/**
 * Only a person can say when the skill is to be used.
 */
needs_description: boolean,
/**
 * The skill's id afterwards.
 */
id: string, path_before: string, path_after: string, comparison: Comparison, };

export type FixCommands = {
  plan_fix: { args: { id: string; project: string | null; description: string | null }; result: Repair };
  plan_fix_link: { args: { id: string; project: string | null }; result: Proposal };
};
