import type { ReportFile } from "../format.js";
import { groupBy, shareOf, sum } from "../totals.js";
import { el, meter } from "./dom.js";

/** The address of a file's view, so that it can be linked to and Back works. */
export function linkTo(path: string): string {
    return `#${encodeURIComponent(path).replaceAll("%2F", "/")}`;
}

export function fileTree(files: readonly ReportFile[]): HTMLElement {
    return files.length === 0 ? el("p", "quiet", "No file matches.") : listBelow("", files);
}

export function markCurrent(tree: HTMLElement, path: string | undefined): void {
    for (const link of tree.querySelectorAll("a"))
        link.ariaCurrent = link.title === path ? "page" : null;
}

function listBelow(prefix: string, files: readonly ReportFile[]): HTMLElement {
    const firstStep = (file: ReportFile): string =>
        /^[^/]*\/?/.exec(file.path.slice(prefix.length))![0];
    const isFolder = (name: string): number => Number(name.endsWith("/"));
    const entries = [...groupBy(files, firstStep)].sort(
        ([a], [b]) => isFolder(b) - isFolder(a) || (a < b ? -1 : 1),
    );
    const items = entries.map(([step, group]) => {
        const name = isFolder(step)
            ? sharedFolder(prefix + step, group).slice(prefix.length)
            : step;
        if (isFolder(name)) {
            const folder = el(
                "details",
                "",
                el("summary", "entry", ...label(name, group)),
                listBelow(prefix + name, group),
            );
            folder.open = true;
            return el("li", "", folder);
        }
        const link = el("a", "entry", ...label(name, group));
        link.href = linkTo(prefix + name);
        link.title = prefix + name;
        return el("li", "", link);
    });
    return el("ul", "", ...items);
}

/** Folders that hold only one folder are shown as one entry, such as `include/geo/`. */
function sharedFolder(folder: string, files: readonly ReportFile[]): string {
    const deeper = folder + (/^[^/]*\//.exec(files[0]!.path.slice(folder.length))?.[0] ?? "");
    const isShared = deeper !== folder && files.every((file) => file.path.startsWith(deeper));
    return isShared ? sharedFolder(deeper, files) : folder;
}

function label(name: string, files: readonly ReportFile[]): HTMLElement[] {
    const tokensBefore = sum(files, (file) => file.tokensBefore);
    const share = shareOf({ tokensBefore, tokensLeft: sum(files, (file) => file.tokensLeft) });
    const figures = tokensBefore > 0 ? [meter(share), el("span", "percent", `${share}%`)] : [];
    return [el("span", "name", name), ...figures];
}
