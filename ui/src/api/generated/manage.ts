// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Proposal } from "./changes";

export type Destination = "personal" | "project";

/**
 * When switching a skill off may rename its file, which stops every assistant from loading it.
 */
export type SetAside = "never" | "if_needed" | "always";

export type ManageCommands = {
  plan_off: { args: { ids: Array<string>; assistants: Array<string>; project: string | null; here: boolean; aside: SetAside }; result: Proposal };
  plan_on: { args: { ids: Array<string>; assistants: Array<string>; project: string | null; here: boolean }; result: Proposal };
  plan_share: { args: { ids: Array<string>; assistants: Array<string>; project: string | null }; result: Proposal };
  plan_transfer: { args: { ids: Array<string>; project: string | null; to: Destination; copy: boolean }; result: Proposal };
  plan_remove: { args: { ids: Array<string>; assistants: Array<string>; project: string | null }; result: Proposal };
  plan_rename: { args: { id: string; name: string; project: string | null }; result: Proposal };
};
