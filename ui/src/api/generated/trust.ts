// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Badge, Tone } from "./browse";
import type { Proposal } from "./changes";
import type { Comparison } from "./conflicts";
import type { FileRow, FileView } from "./page";
import type { Place } from "./places";
import type { Concern, Finding, NotChecked, Statement } from "./review";

export type Background = { tray: boolean, log_in: boolean, };

/**
 * What an answer would mean for one assistant.
 */
export type Keeping = { assistant: string, badge: Badge | null, text: string,
/**
 * It could still load a withheld skill.
 */
has_gap: boolean,
/**
 * Nothing is withheld now, but it would load a skill that is held later.
 */
fails_on_change: boolean,
/**
 * It could be kept out by turning off other skills of the same name too.
 */
has_namesake: boolean, };

export type ProjectSkill = { state: SkillTrust,
/**
 * No assistant should load it.
 */
withheld: boolean,
/**
 * The ids of the assistants that can load it all the same, by their own settings.
 */
loaded_by: Array<string>,
/**
 * Of every file as it is now.
 */
digest: string, name: string, description: string | null, path: string, level: Concern,
/**
 * The gravest first.
 */
findings: Array<Finding>,
/**
 * One sentence for each kind of finding, the gravest first. Never empty.
 */
summary: Array<Statement>, not_checked: Array<NotChecked>, };

export type PromptSkill = { id: string, skill: ProjectSkill,
/**
 * Where it lies, if that tells the person something.
 */
place: string | null, main_file: string, files: Array<FileRow>, };

/**
 * The version of a skill that the person was shown.
 */
export type SeenSkill = { id: string, digest: string, };

/**
 * What the person has said about a skill as it is now.
 */
export type SkillTrust = "allowed" | "refused" | "new" | "changed";

/**
 * What the person chose in the prompt. A skill that is in neither list stays as it is.
 */
export type TrustAnswer = { allow: Array<SeenSkill>, refuse: Array<string>,
/**
 * Refuses every skill, and those that come later.
 */
block: boolean, hold_changes: boolean, set_aside: boolean,
/**
 * A switch by name may turn off other skills of that name too.
 */
with_namesakes: boolean,
/**
 * Grants the assistant's own, broader trust in the folder.
 */
folder_trust: boolean, };

export type TrustDecision = { project: Place, summary: string,
/**
 * It is there and on the list, so the prompt can be opened.
 */
can_change: boolean, };

export type TrustNotice = { tone: Tone, text: string, };

export type TrustPrompt = { name: string, state: TrustState, skills: Array<PromptSkill>, hold_changes: boolean, set_aside: boolean, with_namesakes: boolean,
/**
 * The assistant that loads nothing here until it is told to trust the whole folder.
 */
needs_folder_trust: string | null, folder_trust: boolean,
/**
 * Someone can load a withheld skill, and the person has not been told.
 */
gaps: string | null, };

export type TrustState = "unreviewed" | "trusted" | "changed" | "blocked";

export type TrustCommands = {
  trust_prompt: { args: { project: string }; result: TrustPrompt };
  trust_file: { args: { project: string; id: string; name: string }; result: FileView };
  trust_difference: { args: { project: string; id: string }; result: Comparison | null };
  trust_forecast: { args: { project: string; answer: TrustAnswer }; result: Array<Keeping> };
  trust_notice: { args: { id: string; project: string | null }; result: TrustNotice | null };
  trust_decisions: { args: Record<string, never>; result: Array<TrustDecision> };
  plan_trust: { args: { project: string; answer: TrustAnswer }; result: Proposal };
  plan_withdraw: { args: { project: string }; result: Proposal };
  background: { args: Record<string, never>; result: Background };
  set_tray: { args: { on: boolean }; result: null };
  plan_log_in: { args: { on: boolean }; result: Proposal };
};
