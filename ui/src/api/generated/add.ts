// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings
import type { Fullness } from "./assistants";
import type { Proposal } from "./changes";
import type { Comparison } from "./conflicts";
import type { FileRow, FileView, Tokens } from "./page";
import type { Review } from "./review";

export type AddOrder = { picks: Array<AddPick>,
/**
 * None for every project.
 */
project: string | null,
/**
 * Empty for those that are installed.
 */
assistants: Array<string>, };

export type AddPick = { number: number,
/**
 * What becomes of a different skill of the same name.
 */
clash: ClashAnswer | null, accepts_alarm: boolean, };

export type ClashAnswer = "replace" | "keep_both";

export type Errand = { 
/**
 * Chosen by the window, which needs it to cancel and to know its progress.
 */
id: number,
/**
 * The fingerprint of a new host, once the person has agreed to it.
 */
host_key: string | null, };

/**
 * Somewhere to look: a publisher, or a hit of a search.
 */
export type Lead = { name: string, about: string, link: string, };

export type ListAfterAdding = { assistant: string, percent_before: number, after: Fullness, };

export type OfferPresence = "new" | "added" | "clash" | "rival";

export type OfferRow = { number: number, name: string, description: string | null,
/**
 * Inside the source. Given only where it tells namesakes apart.
 */
path: string | null,
/**
 * It needs no choosing.
 */
meant: boolean,
/**
 * Of its name, it is the one that choosing all takes.
 */
preferred: boolean, presence: OfferPresence,
/**
 * The id of the installed skill, if this is another version of it.
 */
update_of: string | null, };

export type OfferView = { source: string, notices: Array<string>,
/**
 * Those that the link points at come first.
 */
skills: Array<OfferRow>,
/**
 * The names of plugins that the source lists but keeps in other places.
 */
elsewhere: Array<string>, };

export type OfferedAlarm = { number: number, name: string, review: Review, };

export type OfferedClash = { 
/**
 * The installed one is on the left.
 */
comparison: Comparison,
/**
 * What to call the installed one.
 */
installed: string,
/**
 * The name that it would get if both were kept.
 */
other_name: string, };

export type OfferedPage = { review: Review,
/**
 * Sanitised.
 */
html: string, files: Array<FileRow>, };

export type OfferedSummary = { review: Review, tokens: Tokens, notices: Array<string>, };

/**
 * The answer, or what the person must settle before the errand is run again.
 */
export type Reached<T> = { "kind": "done", value: T, } | { "kind": "sign_in", host: string, steps: string, rejected: boolean, } | { "kind": "host_key", host: string, fingerprint: string, };

export type Typed = { "kind": "link" } | { "kind": "words" } | { "kind": "path", start: string, is_file: boolean, };

export type WantedSource = { "kind": "link", text: string, } | { "kind": "files", tickets: Array<string>, } | { "kind": "listed", download: number, number: number, };

export type AddCommands = {
  publishers: { args: Record<string, never>; result: Array<Lead> };
  understand: { args: { text: string }; result: Typed };
  are_skills: { args: { tickets: Array<string> }; result: boolean };
  search_directory: { args: { errand: Errand; words: string }; result: Reached<Array<Lead>> };
  open_source: { args: { errand: Errand; wanted: WantedSource }; result: Reached<number> };
  close_source: { args: { download: number }; result: null };
  offer: { args: { download: number; project: string | null }; result: OfferView };
  offered_summary: { args: { download: number; number: number }; result: OfferedSummary };
  offered_page: { args: { download: number; number: number }; result: OfferedPage };
  offered_file: { args: { download: number; number: number; name: string }; result: FileView };
  offered_clash: { args: { download: number; number: number; project: string | null }; result: OfferedClash | null };
  offered_alarms: { args: { download: number; numbers: Array<number> }; result: Array<OfferedAlarm> };
  foresee_add: { args: { download: number; order: AddOrder }; result: Array<ListAfterAdding> };
  plan_add: { args: { download: number; order: AddOrder }; result: Proposal };
};
