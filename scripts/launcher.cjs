#!/usr/bin/env node
// Starts a bundled command from V8's bytecode, which spares it Node's module loader and all
// parsing. The build copies this file once for each such command and fills in the bundle's name.
"use strict";
const fs = require("node:fs");
const { Script } = require("node:vm");

const stem = `${__dirname}/BUNDLE_STEM`;
const filename = `${stem}.bundle`;
const cacheFile = `${stem}-${process.versions.v8}-${process.arch}.cache`;
const source = fs.readFileSync(filename, "utf8");

function readCache() {
    try {
        return fs.readFileSync(cacheFile);
    } catch {
        return undefined;
    }
}

/** For a Node other than the one that built the package. Without a cache it is only slower. */
function writeCache() {
    const staged = `${cacheFile}.${process.pid}`;
    try {
        fs.accessSync(__dirname, fs.constants.W_OK);
        const v8 = require("node:v8");
        // A cache holds only compiled functions, and is valid only under the flags it was made with.
        v8.setFlagsFromString("--no-lazy");
        const compiled = new Script(source, { filename });
        v8.setFlagsFromString("--lazy");
        fs.writeFileSync(staged, compiled.createCachedData());
        fs.renameSync(staged, cacheFile);
    } catch {
        fs.rm(staged, () => {});
    }
}

const cachedData = readCache();
if (!cachedData) writeCache();
new Script(source, { filename, cachedData }).runInThisContext()(
    require,
    (specifier) => import(specifier),
    require("node:url").pathToFileURL(filename).href,
);
