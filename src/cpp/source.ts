/** Apart from the index, so that the package's type declarations need none of tree-sitter's. */
export interface Source {
    path: string;
    text: string;
}
