import { byRule, testRules } from "../support/rule-cases.js";

const files = import.meta.glob(
    "../../rules/{casts,expressions,functions,lambdas,names,statements,types,variables}/*.cases.ts",
    { eager: true },
);
testRules(byRule(files));
