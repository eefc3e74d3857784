// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings

/**
 * What sort of thing went wrong, so that nobody has to match on words.
 */
export type ErrorKind = "usage" | "not_found" | "refused" | "stale" | "too_large" | "disk" | "store" | "network" | "cancelled";

/**
 * Something that happened without the window asking.
 */
export type Event = { "kind": "changed" } | { "kind": "held", project: string, title: string, text: string, } | { "kind": "progress", errand: number, text: string, percent: number | null, };

/**
 * An error in words.
 */
export type Failure = { kind: ErrorKind, message: string,
/**
 * The raw cause, for "Details".
 */
detail: string | null, };
