// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Fullness } from "./assistants";
import type { Badge, Scope } from "./browse";

/**
 * The room in a list, in characters as the assistant counts them.
 */
export type CatalogBudget = { limit: number,
/**
 * What every entry in full would take, with the assistant's own skills.
 */
wanted: number, without_description: number, left_out: number,
/**
 * Which skills lose out can be told in advance.
 */
order_known: boolean, };

export type CatalogScreen = { name: string,
/**
 * How many skills are in the list, in full or by name.
 */
listed: number, tokens: number, estimated: boolean, budget: CatalogBudget | null, fullness: Fullness | null,
/**
 * Whether everything fits, and if not, how to make it. None where there is no limit.
 */
verdict: string | null, notes: Array<string>,
/**
 * Costliest first, with those that are switched off.
 */
costs: Array<Cost>,
/**
 * How many are beyond the limit.
 */
more: number, };

export type Cost = { id: string, name: string, scope: Scope,
/**
 * What its entry in full takes of the room.
 */
characters: number, tokens: number, is_on: boolean,
/**
 * It has no switch of its own.
 */
is_fixed: boolean,
/**
 * Unless it is in the list in full.
 */
badge: Badge | null, };

/**
 * One skill as one assistant's model gets it.
 */
export type Sent = { 
/**
 * In every conversation. None if the skill is not in the list, or that is not known.
 */
entry: string | null, entry_tokens: number,
/**
 * When the skill is used. None if it cannot be, or that is not known.
 */
activation: string | null, activation_tokens: number, estimated: boolean, notes: Array<string>, };

export type CatalogCommands = {
  catalog_screen: { args: { assistant: string; project: string | null; limit: number }; result: CatalogScreen };
  catalog_html: { args: { assistant: string; project: string | null }; result: string };
  sent_html: { args: { id: string; assistant: string; project: string | null }; result: Sent };
};
