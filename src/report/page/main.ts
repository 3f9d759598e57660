/** The script of the HTML report. Only the open file is ever in the document, which keeps it quick. */
import type { PageData } from "../page-data.js";
import { headline } from "../wording.js";
import { button, el } from "./dom.js";
import { FileView } from "./file-view.js";
import { Filters } from "./filters.js";
import { markReason, overview } from "./overview.js";
import { fileTree, linkTo, markCurrent } from "./tree.js";

const data: PageData = JSON.parse(document.getElementById("data")!.textContent!);
const { report } = data;
const filters = new Filters(report, applyFilters);
const fileView = new FileView(data, filters);
const tree = el("nav", "tree");
const pane = el("main", "pane");
const browser = el("div", "browser", filters.element, tree, pane);
let shown = report.files;

function applyFilters(): void {
    shown = report.files.filter((file) => fileView.isShown(file));
    tree.replaceChildren(fileTree(shown));
    markReason(filters.reason);
    showFile();
}

function showFile(): void {
    const changed = new Set(report.changes.map((change) => change.before));
    const file =
        shown.find(({ path }) => linkTo(path) === location.hash) ??
        shown.find(({ path }) => changed.has(path)) ??
        shown[0];
    markCurrent(tree, file?.path);
    pane.replaceChildren(
        file ? fileView.render(file) : el("p", "empty", "No declaration matches these filters."),
    );
    if (browser.getBoundingClientRect().top < 0) browser.scrollIntoView();
}

function themeSwitch(): HTMLElement {
    const show = (isDark: boolean): void => {
        document.documentElement.dataset.theme = isDark ? "dark" : "light";
        toggle.textContent = isDark ? "Light theme" : "Dark theme";
    };
    const toggle = button("theme", () => show(document.documentElement.dataset.theme !== "dark"));
    const preference = matchMedia("(prefers-color-scheme: dark)");
    preference.addEventListener("change", () => show(preference.matches));
    show(preference.matches);
    return toggle;
}

document.title = `cpp2 ${report.command}: ${headline(report)}`;
tree.ariaLabel = "Files";
document.body.append(
    el(
        "header",
        "top",
        el("h1", "", `cpp2 ${report.command}`),
        el("p", "", headline(report)),
        themeSwitch(),
    ),
    overview(report, (id) => filters.chooseReason(filters.reason === id ? "" : id)),
    browser,
    el("footer", "quiet", `Written by ${report.tool.name} ${report.tool.version}`),
);
addEventListener("hashchange", showFile);
applyFilters();
