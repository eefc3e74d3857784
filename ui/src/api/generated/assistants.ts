// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Badge, Scope } from "./browse";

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
fullness: Fullness | null,
/**
 * The shape of its list of skills is known.
 */
has_catalog: boolean, };

export type AssistantFolder = { id: string, path: string, scope: Scope, exists: boolean, skills: number, };

/**
 * How much of an assistant's list of skills is taken.
 */
export type Fullness = { 
/**
 * Above 100 when it overflows.
 */
percent: number, overflowing: boolean, text: string, };

export type AssistantsCommands = {
  assistants: { args: { project: string | null }; result: Array<Assistant> };
};
