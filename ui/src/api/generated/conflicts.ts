// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Badge, Named, Scope } from "./browse";
import type { Proposal } from "./changes";

export type ChangedLine = { number: number, spans: Array<DifferenceSpan>, };

export type Comparison = { 
/**
 * `SKILL.md`, then the others by name.
 */
files: Array<FileDifference>, };

export type Conflict = { name: string,
/**
 * The copies are the same, so there is only something to tidy.
 */
identical: boolean,
/**
 * The person chose to leave it, and no copy has changed since.
 */
left: boolean, copies: Array<ConflictCopy>, uses: Array<Usage>, project: Named | null, };

export type ConflictCopy = { 
/**
 * The real path of its `SKILL.md`.
 */
path: string, scope: Scope,
/**
 * "Project version" and the like, different for each copy.
 */
title: string,
/**
 * The names of the assistants that load it.
 */
used_by: Array<string>,
/**
 * When its file last changed, in seconds since 1970.
 */
changed: number | null,
/**
 * For keeping both. None if it cannot be renamed.
 */
suggested_name: string | null, };

export type DifferenceRow = { "kind": "same" } & SameLine | { "kind": "changed", left: ChangedLine | null, right: ChangedLine | null, } | { "kind": "folded", lines: Array<SameLine>, };

export type DifferenceSpan = { text: string, changed: boolean,
/**
 * It stands for invisible characters: the words they spell, or else their code points.
 */
invisible: boolean, };

export type FileDifference = { name: string, state: FileState,
/**
 * Empty for a file that is the same, is not text, or is too large to show.
 */
rows: Array<DifferenceRow>,
/**
 * What the rows cannot show.
 */
notes: Array<FileNote>, };

export type FileNote = "runnable_only_left" | "runnable_only_right" | "saved_differently" | "link_changed" | "leads_outside" | "too_large";

export type FileState = "same" | "changed" | "only_left" | "only_right" | "not_comparable";

export type SameLine = { 
/**
 * The line's number in the left text, from 1.
 */
left: number, right: number, spans: Array<DifferenceSpan>, };

export type Settlement = { proposal: Proposal,
/**
 * In the same order as [`Conflict::uses`].
 */
uses: Array<Usage>, };

/**
 * Which copy one assistant uses.
 */
export type Usage = { agent: string, assistant: string,
/**
 * The paths of the copies that it may load.
 */
copies: Array<string>, in_words: Badge, };

export type ConflictsCommands = {
  all_conflicts: { args: Record<string, never>; result: Array<Conflict> };
  compare_copies: { args: { left: string; right: string }; result: Comparison };
  plan_keep: { args: { id: string; assistants: Array<string>; project: string | null }; result: Settlement };
  plan_leave: { args: { id: string; project: string | null }; result: Proposal };
};
