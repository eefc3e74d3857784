// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings

export type SignIn = { host: string,
/**
 * Where it is kept, and so how long it lasts.
 */
kept: string, };

export type SourceSettings = { daily: boolean,
/**
 * The address of the skills directory.
 */
directory: string, };

export type SourcesCommands = {
  source_settings: { args: Record<string, never>; result: SourceSettings };
  set_daily_check: { args: { daily: boolean }; result: null };
  set_directory: { args: { address: string }; result: null };
  sign_ins: { args: Record<string, never>; result: Array<SignIn> };
  sign_in: { args: { host: string; user: string; token: string }; result: string };
  forget_sign_in: { args: { host: string }; result: null };
  cancel: { args: { errand: number }; result: null };
};
