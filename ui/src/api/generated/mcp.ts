// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Proposal } from "./changes";

/**
 * How Claude Desktop stands with the server.
 */
export type Connection = "not_installed" | "not_connected" | "connected" | "broken";

export type McpCommands = {
  connection: { args: Record<string, never>; result: Connection };
  connection_snippet: { args: { project: string | null }; result: string };
  plan_connect: { args: Record<string, never>; result: Proposal };
  plan_disconnect: { args: Record<string, never>; result: Proposal };
};
