/** The rules for classes, enums, templates, aliases, namespaces and globals, in the order tried. */
import typeAlias from "./aliases/type-alias.js";
import using from "./aliases/using.js";
import type { Rule } from "./api.js";
import bridgedBody from "./bridge/body.js";
import bridgedNames from "./bridge/member-names.js";
import assignment from "./classes/assignment.js";
import bases from "./classes/bases.js";
import classRule from "./classes/class.js";
import constructor from "./classes/constructor.js";
import convertingConstructor from "./classes/converting-constructor.js";
import copyAndMove from "./classes/copy-and-move.js";
import dataMember from "./classes/data-member.js";
import delegation from "./classes/delegation.js";
import destructor from "./classes/destructor.js";
import friend from "./classes/friend.js";
import localType from "./classes/local-type.js";
import memberInitialisers from "./classes/member-initialisers.js";
import memberPointers from "./classes/member-pointers.js";
import method from "./classes/method.js";
import operator from "./classes/operator.js";
import outOfLine from "./classes/out-of-line.js";
import statics from "./classes/statics.js";
import temporaries from "./classes/temporaries.js";
import thatFunction from "./classes/that-function.js";
import enumRule from "./enums/enum.js";
import enumValues from "./enums/enum-values.js";
import globalVariable from "./globals/global-variable.js";
import initialisationOrder from "./globals/initialisation-order.js";
import declaredFirst from "./namespaces/declared-first.js";
import laterDeclarations from "./namespaces/later-declarations.js";
import neededEarly from "./namespaces/needed-early.js";
import concept from "./templates/concept.js";
import instantiation from "./templates/instantiation.js";
import templateHead from "./templates/template-head.js";

export const DECLARATION_RULES: Rule[] = [
    localType,
    bridgedBody,
    bridgedNames,
    classRule,
    bases,
    dataMember,
    statics,
    // A copy constructor is also a constructor, and any operator a method.
    copyAndMove,
    thatFunction,
    constructor,
    memberInitialisers,
    delegation,
    convertingConstructor,
    destructor,
    assignment,
    operator,
    method,
    outOfLine,
    temporaries,
    memberPointers,
    friend,
    enumRule,
    enumValues,
    templateHead,
    concept,
    instantiation,
    typeAlias,
    using,
    globalVariable,
    initialisationOrder,
    declaredFirst,
    neededEarly,
    laterDeclarations,
];
