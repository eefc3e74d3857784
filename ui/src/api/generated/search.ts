// Generated from the engine. To refresh: UPDATE_BINDINGS=1 cargo test -p skillporch-engine bindings

/**
 * A skill that matches.
 */
export type Hit = { id: string, name: string, description: string | null, path: string,
/**
 * The name again.
 */
title: Array<Piece>,
/**
 * The words around the best match, or else the description.
 */
passage: Array<Piece>,
/**
 * The file that the passage is from, unless it is from the description.
 */
file: string | null, };

/**
 * The answer to a search.
 */
export type Matches = { 
/**
 * Best first.
 */
skills: Array<Hit>,
/**
 * How many match, with those beyond the limit.
 */
total: number,
/**
 * No skill has all the words, so these are the ones that have some.
 */
partial: boolean,
/**
 * How many skills have yet to be read.
 */
unread: number, };

/**
 * A stretch of text.
 */
export type Piece = { text: string,
/**
 * It is one of the words that were searched for.
 */
marked: boolean, };

export type SearchCommands = {
  search_so_far: { args: { typed: string; project: string | null; assistant: string | null; limit: number }; result: Matches };
};
