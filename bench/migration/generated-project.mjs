// Writes a project of any size. Each class uses an earlier one, so all its files hang together.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const CLASSES_PER_FOLDER = 50;
const METHODS = 12;

const folderOf = (index) => `part${Math.floor(index / CLASSES_PER_FOLDER)}`;
const headerOf = (index) => `${folderOf(index)}/ledger${index}.h`;
const methods = (write) => Array.from({ length: METHODS }, (_, at) => write(at)).join("\n");

function header(index) {
    return `#pragma once

#include <string>
#include <vector>

#include "common.h"

namespace bank {

// The entries of account ${index}.
class Ledger${index} {
public:
    Ledger${index}(const std::string& owner, int limit);

    void add(int amount) { entries_.push_back(amount); }
${methods((at) => `    int total${at}(int from) const;`)}

private:
    std::string owner_;
    int limit_;
    std::vector<int> entries_;
};

}  // namespace bank
`;
}

function source(index) {
    const other = Math.floor(index / 2);
    const method = (at) => `// Sums what lies above the floor.
int Ledger${index}::total${at}(int from) const {
    int sum = 0;
    for (int entry : entries_) {
        if (entry > from + ${at}) {
            sum += clamp_to(entry, limit_);
        } else if (entry < 0) {
            sum -= fee(entry);  // Overdrawn.
        }
    }
    return sum;
}
`;
    return `#include "${headerOf(index)}"

#include "${headerOf(other)}"

namespace bank {

static int fee(int amount) { return amount / 100 + ${index % 7}; }

Ledger${index}::Ledger${index}(const std::string& owner, int limit) : owner_(owner), limit_(limit) {}

${methods(method)}
int audit${index}(const std::string& owner) {
    Ledger${other} ledger(owner, 1000);
    ledger.add(${index});
    return ledger.total0(0);
}

}  // namespace bank
`;
}

/** Returns the number of lines written, which is `lines` or a little more. */
export function writeProject(folder, lines) {
    let written = 0;
    const write = (name, text) => {
        writeFileSync(join(folder, name), text);
        written += text.split("\n").length - 1;
    };
    write("cpp2.json", "{}\n");
    write(
        "common.h",
        "#pragma once\n\ninline int clamp_to(int value, int limit) { return value < limit ? value : limit; }\n",
    );
    for (let index = 0; written < lines; index++) {
        mkdirSync(join(folder, folderOf(index)), { recursive: true });
        write(headerOf(index), header(index));
        write(headerOf(index).replace(/h$/, "cpp"), source(index));
    }
    return written;
}
