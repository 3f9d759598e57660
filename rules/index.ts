/** Every rule, in the order tried: where two visit the same kind of node, the special one is first. */
import type { Rule } from "./api.js";
import { DECLARATION_RULES } from "./declaration-rules.js";
import conversions from "./casts/conversions.js";
import pointerCasts from "./casts/pointer-casts.js";
import allocation from "./expressions/allocation.js";
import assignments from "./expressions/assignments.js";
import calls from "./expressions/calls.js";
import comparisons from "./expressions/comparisons.js";
import conditional from "./expressions/conditional.js";
import increments from "./expressions/increments.js";
import lists from "./expressions/lists.js";
import literals from "./expressions/literals.js";
import moveAndForward from "./expressions/move-and-forward.js";
import operators from "./expressions/operators.js";
import packs from "./expressions/packs.js";
import parentheses from "./expressions/parentheses.js";
import strings from "./expressions/strings.js";
import subscripts from "./expressions/subscripts.js";
import typeQueries from "./expressions/type-queries.js";
import freeFunction from "./functions/free-function.js";
import main from "./functions/main.js";
import parameters from "./functions/parameters.js";
import returnType from "./functions/return-type.js";
import specifiers from "./functions/specifiers.js";
import lambda from "./lambdas/lambda.js";
import identifiers from "./names/identifiers.js";
import macros from "./names/macros.js";
import names from "./names/names.js";
import assertions from "./statements/assertions.js";
import blocks from "./statements/blocks.js";
import countingLoop from "./statements/counting-loop.js";
import exceptions from "./statements/exceptions.js";
import expressionStatement from "./statements/expression-statement.js";
import gotoRule from "./statements/goto.js";
import ifRule from "./statements/if.js";
import jumps from "./statements/jumps.js";
import loops from "./statements/loops.js";
import rangeFor from "./statements/range-for.js";
import returnRule from "./statements/return.js";
import switchRule from "./statements/switch.js";
import types from "./types/types.js";
import unsupported from "./unsupported.js";
import arrays from "./variables/arrays.js";
import bindings from "./variables/bindings.js";
import initialValue from "./variables/initial-value.js";
import localVariables from "./variables/local-variables.js";
import pins from "./variables/pins.js";
import pointers from "./variables/pointers.js";
import statementParameters from "./variables/statement-parameters.js";
import inspect from "./expressions/inspect.js";
import fallthrough from "./statements/fallthrough.js";

export const RULES: readonly Rule[] = [
    ...DECLARATION_RULES,
    main,
    freeFunction,
    parameters,
    returnType,
    specifiers,
    localVariables,
    initialValue,
    statementParameters,
    bindings,
    arrays,
    pointers,
    pins,
    fallthrough,
    assertions,
    conditional,
    inspect,
    assignments,
    expressionStatement,
    blocks,
    ifRule,
    switchRule,
    countingLoop,
    loops,
    rangeFor,
    jumps,
    gotoRule,
    returnRule,
    exceptions,
    names,
    identifiers,
    macros,
    types,
    literals,
    strings,
    parentheses,
    comparisons,
    operators,
    increments,
    moveAndForward,
    lists,
    calls,
    subscripts,
    allocation,
    typeQueries,
    packs,
    pointerCasts,
    conversions,
    lambda,
    unsupported,
];
