// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings

/**
 * What a skill's exported copy is like.
 */
export type Export = { 
/**
 * Of the copy and of its folder.
 */
name: string, files: number,
/**
 * How the copy differs from the original.
 */
changes: Array<string>, warnings: Array<string>,
/**
 * Why it cannot go. Nothing is written unless this is empty.
 */
refusals: Array<string>, };

export type ExportCommands = {
  try_export: { args: { id: string }; result: Export };
  export: { args: { id: string; ticket: string }; result: string };
};
