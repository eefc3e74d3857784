// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings

/**
 * The level of the gravest finding.
 */
export type Concern = "none" | "caution" | "alarm";

export type Finding = { kind: string, level: FindingLevel,
/**
 * Relative to the skill's folder.
 */
file: string,
/**
 * From 1. A finding about a whole file is on its first line.
 */
line: number, message: string,
/**
 * The text at that place, with invisible and control characters made visible.
 */
excerpt: string,
/**
 * What hidden text or a scrambled command says, where that can be told.
 */
decoded: string | null, };

export type FindingLevel = "fact" | "caution" | "alarm";

export type NotChecked = { 
/**
 * Empty for the skill as a whole.
 */
file: string, reason: string, };

/**
 * A review spots common warning signs. It cannot show that a skill is harmless.
 */
export type Review = { level: Concern,
/**
 * The gravest first.
 */
findings: Array<Finding>,
/**
 * One sentence for each kind of finding, the gravest first. Never empty.
 */
summary: Array<Statement>, not_checked: Array<NotChecked>, };

export type Statement = { kind: string, level: FindingLevel, icon: string, sentence: string,
/**
 * Indexes into [`Review::findings`].
 */
places: Array<number>,
/**
 * Places that were found and are not listed, because their file has so many.
 */
more_places: number, };

export type ReviewCommands = {
  skill_review: { args: { id: string }; result: Review };
};
