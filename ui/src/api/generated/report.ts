// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings

export type ReportCommands = {
  bug_report: { args: Record<string, never>; result: string };
  log_page_failure: { args: { script: string; line: number; column: number }; result: null };
};
