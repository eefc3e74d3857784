// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
export type * from "./shell";
import type { BrowseCommands } from "./browse";
export type * from "./browse";

export type Commands =
  & BrowseCommands;
