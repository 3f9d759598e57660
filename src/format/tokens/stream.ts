import type * as ast from "../../syntax/ast.js";
import type { Doc } from "../printer/doc.js";

/**
 * The printer names every token it writes, in order. The stream answers with the comments around
 * that token and with what the author's layout was, so no printing function handles comments.
 */
export interface TokenStream {
    /** False when there is nothing for `leading` or `enter` to take. */
    readonly hasLeading: boolean;

    /** The next token, which must be `text`, with its comments. */
    token(text: string): Doc;
    /** Whether a token that the grammar lets one omit is next; `usual` is a built tree's choice. */
    has(text: string, usual: boolean): boolean;

    /** Takes the comments before the next token, to keep them out of the groups that it opens. */
    leading(): Doc;
    /** Returns the leading comments. */
    enter(node: ast.Node): Doc;
    leave(node: ast.Node): void;
    /** A statement, a member or a closing brace comes next. */
    startStatement(): void;
    /** The comments before the bracket that closes `owner`, to be indented with its contents. */
    dangling(owner?: ast.Node): Doc;

    /** Whether the next token is on a new line; `usual` is a built tree's choice. */
    newlineAhead(usual: boolean): boolean;
    blankLineAhead(): boolean;
    /** Whether a comment forces a line break before the next token. */
    breakAhead(): boolean;
    lineCommentAhead(): boolean;
    /** Whether the comment just taken shares the line of the next token. */
    afterInlineComment(): boolean;
}
