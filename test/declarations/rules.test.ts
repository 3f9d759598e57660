import { byRule, testRules } from "../support/rule-cases.js";

const files = import.meta.glob(
    "../../rules/{aliases,classes,enums,globals,namespaces,templates}/*.cases.ts",
    { eager: true },
);
testRules(byRule(files));
