// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Errand, Reached } from "./add";
import type { Badge } from "./browse";
import type { Proposal } from "./changes";
import type { Comparison } from "./conflicts";
import type { Review } from "./review";

export type SkillSource = { status: UpdateStatus, badge: Badge,
/**
 * Where it came from, and with which other installer.
 */
origin: string,
/**
 * The name of its project.
 */
project: string | null, can_go_back: boolean, details: string, };

export type UpdateAnswers = { 
/**
 * By the id of each overlap.
 */
keep: Array<[string, UpdateSide]>, accepts_alarm: boolean, };

export type UpdateList = { 
/**
 * The most pressing first.
 */
skills: Array<SkillSource>,
/**
 * When all were last checked, in Unix seconds.
 */
checked: number | null, };

export type UpdateOverlap = { id: string,
/**
 * The person's side is on the left.
 */
comparison: Comparison, can_keep_both: boolean, };

/**
 * What stays where the person and the publisher changed the same lines.
 */
export type UpdateSide = "mine" | "theirs" | "both";

/**
 * The most pressing first.
 */
export type UpdateState = "available" | "moved" | "vanished" | "failed" | "unchecked" | "current" | "pinned";

/**
 * What is known of one skill's updates.
 */
export type UpdateStatus = { name: string,
/**
 * The real path of its `SKILL.md`.
 */
path: string, source: string, state: UpdateState, message: string, };

export type UpdateView = { 
/**
 * What the review finds only in the other version.
 */
news: Review | null, cautions: Array<string>,
/**
 * Which of the person's edits stay.
 */
kept: string | null, overlaps: Array<UpdateOverlap>,
/**
 * If not, `comparison` has the person's copy on the left, not the version that they added.
 */
knows_original: boolean, comparison: Comparison, };

export type UpdatesCommands = {
  updates: { args: Record<string, never>; result: UpdateList };
  skill_source: { args: { id: string }; result: SkillSource | null };
  check_updates: { args: { errand: Errand; id: string | null; download: boolean }; result: Reached<null> };
  close_updates: { args: Record<string, never>; result: null };
  update_view: { args: { id: string; back: boolean }; result: UpdateView | null };
  plan_update: { args: { id: string; back: boolean; answers: UpdateAnswers }; result: Proposal };
  plan_update_all: { args: Record<string, never>; result: Proposal };
  plan_pin: { args: { ids: Array<string>; pinned: boolean }; result: Proposal };
};
