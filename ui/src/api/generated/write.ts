// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Proposal } from "./changes";
import type { Problem, Tokens } from "./page";

export type Answers = { 
/**
 * As typed: "Weekly report" will do.
 */
name: string, description: string, body: string, };

export type Editable = { 
/**
 * None for a new skill, and for one that is no longer there.
 */
saved: Writing | null,
/**
 * What the list calls it.
 */
name: string | null, unsaved: Unsaved | null, };

export type Saving = { proposal: Proposal,
/**
 * The skill's id afterwards.
 */
id: string, };

/**
 * What the skill would be if it were saved now.
 */
export type Trial = { 
/**
 * The file as a whole, and its answers if it can be edited that way.
 */
result: Writing,
/**
 * Sanitised.
 */
html: string, tokens: Tokens, problems: Array<Problem>, name_problem: string | null, description_problem: string | null, };

export type Unsaved = { 
/**
 * The file's text when the editing began.
 */
base: string, writing: Writing, project: string | null, };

/**
 * The file is `text`, with `answers` put in if the person is not editing all of it.
 */
export type Writing = { text: string, answers: Answers | null, };

export type WriteCommands = {
  editable: { args: { id: string | null; project: string | null }; result: Editable };
  keep_unsaved: { args: { id: string | null; unsaved: Unsaved | null }; result: null };
  try_writing: { args: { id: string | null; writing: Writing }; result: Trial };
  plan_save: { args: { id: string | null; unsaved: Unsaved }; result: Saving };
};
