/**
 * Rows of names and their C++ declarations, where `$` stands for each name in turn.
 *
 * - `__unknown` is declared nowhere, so it is a type of which nothing is claimed. A class with
 *   that base has members that the table lacks.
 * - Other names with two underscores are in types/intrinsics.ts.
 * - A function that is listed must have all its overloads that accept the same arguments.
 * - A class that lists no constructor has unknown ones.
 */
export type Table = [names: string, declarations: string][];
