export type Child = Node | string | false | undefined;

/** An element. Strings become text nodes, which is what keeps source text from ever being markup. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    className: string,
    ...children: Child[]
): HTMLElementTagNameMap[Tag] {
    const element = document.createElement(tag);
    if (className) element.className = className;
    for (const child of children) if (child) element.append(child);
    return element;
}

export function button(
    className: string,
    onClick: () => void,
    ...children: Child[]
): HTMLButtonElement {
    const element = el("button", className, ...children);
    element.type = "button";
    element.addEventListener("click", onClick);
    return element;
}

export function meter(percent: number, className = ""): HTMLElement {
    const fill = el("span", "fill");
    fill.style.width = `${percent}%`;
    return el("span", `meter ${className}`, fill);
}

/** A message, with what it has in backticks set as code. */
export function prose(message: string): HTMLElement {
    const parts = message.split(/`([^`]+)`/);
    return el("span", "", ...parts.map((part, at) => (at % 2 ? el("code", "", part) : part)));
}
