#!/usr/bin/env node
import { main } from "./compiler/main.js";
import { runMain } from "./support/main.js";

void runMain("cpp2c", main, 1);
