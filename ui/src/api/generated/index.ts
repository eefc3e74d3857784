// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
export type * from "./shell";
import type { BrowseCommands } from "./browse";
export type * from "./browse";
import type { ReportCommands } from "./report";
export type * from "./report";
import type { PageCommands } from "./page";
export type * from "./page";
import type { AssistantsCommands } from "./assistants";
export type * from "./assistants";
import type { PlacesCommands } from "./places";
export type * from "./places";
import type { ReviewCommands } from "./review";
export type * from "./review";
import type { ChangesCommands } from "./changes";
export type * from "./changes";
import type { SearchCommands } from "./search";
export type * from "./search";
import type { CatalogCommands } from "./catalog";
export type * from "./catalog";
import type { McpCommands } from "./mcp";
export type * from "./mcp";
import type { ManageCommands } from "./manage";
export type * from "./manage";
import type { ConflictsCommands } from "./conflicts";
export type * from "./conflicts";
import type { FixCommands } from "./fix";
export type * from "./fix";
import type { WriteCommands } from "./write";
export type * from "./write";
import type { ExportCommands } from "./export";
export type * from "./export";
import type { TrustCommands } from "./trust";
export type * from "./trust";
import type { AddCommands } from "./add";
export type * from "./add";
import type { UpdatesCommands } from "./updates";
export type * from "./updates";
import type { SourcesCommands } from "./sources";
export type * from "./sources";

export type Commands =
  & BrowseCommands
  & ReportCommands
  & PageCommands
  & AssistantsCommands
  & PlacesCommands
  & ReviewCommands
  & ChangesCommands
  & SearchCommands
  & CatalogCommands
  & McpCommands
  & ManageCommands
  & ConflictsCommands
  & FixCommands
  & WriteCommands
  & ExportCommands
  & TrustCommands
  & AddCommands
  & UpdatesCommands
  & SourcesCommands;
