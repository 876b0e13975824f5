import { schemaRules, type Problem, type SchemaRule } from "../problem.ts";

export interface Rule {
  /** A fault in a part of a pointer that can never run is only a warning. */
  severity: Problem["severity"];
  topic:
    "input" | "schema" | "pointers" | "references" | "programs" | "versions";
  /** What breaks the rule. Names are in backticks, as in messages. */
  summary: string;
  remedy: string;
  /** If it rests on a ruling of ours and not on the format's word, that ruling's anchor. */
  ruling?: string;
}

const ofSeverity =
  (severity: Rule["severity"]) =>
  (topic: Rule["topic"], summary: string, remedy: string): Rule => ({
    severity,
    topic,
    summary,
    remedy,
  });
const error = ofSeverity("error");
const warning = ofSeverity("warning");
const schema = (name: SchemaRule, remedy: string): Rule =>
  error("schema", schemaRules[name], remedy);

const byRuling = (ruling: string, rule: Rule): Rule => ({ ...rule, ruling });

const table = {
  "unreadable-file": error(
    "input",
    "The command line cannot read a file: it is missing, a folder, not permitted, or past the limit of size.",
    "Correct the path or the permissions, or check fewer contracts at a time.",
  ),
  "empty-input": error(
    "input",
    "A file holds no value.",
    "See whether the command that wrote the file failed, or wrote to another place.",
  ),
  "not-text": error(
    "input",
    "A file is not text in UTF-8 or UTF-16.",
    "Give the JSON or YAML itself, unpacked and saved as UTF-8.",
  ),
  "cut-off": error(
    "input",
    "The text is truncated: it ends in the middle of a value.",
    "Write or copy the file again, to its end.",
  ),
  "syntax-error": error(
    "input",
    "The text is neither JSON nor YAML.",
    "Correct the text at this place. A JSON library writes it safely.",
  ),
  "too-large": error(
    "input",
    "A file, or what its YAML aliases stand for, is past the limit of size.",
    "Check fewer contracts at a time, and give large documents as JSON.",
  ),
  "unrecognised-input": error(
    "input",
    "A file is neither ethdebug data nor compiler output.",
    "Give a compiler's output or an ethdebug document. For a part of one, name its schema.",
  ),
  "compile-failed": error(
    "input",
    "The compiler's output holds its errors instead of debug data.",
    "Fix the errors that the compiler reports, and compile again.",
  ),
  "no-debug-data": error(
    "input",
    "The compiler's output holds no ethdebug data.",
    "Set `viaIR` and `experimental`, and select `evm.bytecode.ethdebug`, `evm.deployedBytecode.ethdebug`, `ethdebug.resources` and `ethdebug.compilation` by name: `*` leaves them out.",
  ),
  "repeated-key": error(
    "input",
    "An object has the same key twice, and parsers differ on which one counts.",
    "Keep one of the two. To state two facts of one kind in a context, use `gather`.",
  ),
  "unsafe-integer": byRuling(
    "exact-numbers",
    error(
      "input",
      "An integer is above 2^53 − 1, where many JSON parsers round it.",
      "Write it as a string, in quotes: in hex, where it is a quantity. YAML reads hex without quotes as a number.",
    ),
  ),

  "wrong-type": schema(
    "wrong-type",
    "Write a value of the type that the message names.",
  ),
  "wrong-value": schema(
    "wrong-value",
    "Use one of the values that the schema allows here.",
  ),
  "out-of-range": schema(
    "out-of-range",
    "Use a number within the bounds. Where it is unknown, leave out the field that holds it, instead of writing −1.",
  ),
  "wrong-spelling": schema(
    "wrong-spelling",
    "Spell it in the form that the message describes.",
  ),
  "wrong-length": schema(
    "wrong-length",
    "Give as many parts as the message asks for. Leave out an optional list that would be empty.",
  ),
  "missing-field": schema("missing-field", "Add the field."),
  "unknown-field": schema(
    "unknown-field",
    "Correct the field's name, or remove the field.",
  ),
  "conflicting-fields": schema(
    "conflicting-fields",
    "Keep one of the fields, or give each an object of its own.",
  ),
  "old-spelling": error(
    "schema",
    "A term starts with `$`, as it did before draft.2.",
    "Write `~` for `$`. The `upgrade` command does so for a whole file.",
  ),
  "proposed-kind": schema(
    "proposed-kind",
    "This kind is only proposed: until a draft has it, use a published one such as `uint`, `enum` or `struct`. With `class` it is a kind of your own, which debuggers cannot decode, and only a warning.",
  ),
  "misspelt-kind": warning(
    "schema",
    "A type has `class`, which makes any `kind` valid, and its `kind` looks like a slip for a known one.",
    "Write the known kind, with its size in a field of its own. If the kind really is your own, leave it.",
  ),
  "ignored-field": warning(
    "schema",
    "An object has a field that its schema allows but gives no meaning, such as `length` on an array type. Debuggers ignore it.",
    "Correct the field's name, or remove the field. To keep a field of your own without this warning, start its name with `x-`. That is a convention of this checker, not of the format.",
  ),
  "too-deep": schema(
    "too-deep",
    "Flatten the value: refer to types by `id`, and to pointers through templates.",
  ),
  "cyclic-value": schema(
    "cyclic-value",
    "Break the cycle with a type reference or a template.",
  ),
  "schema-mismatch": schema(
    "schema-mismatch",
    "Compare the value with the examples of its schema.",
  ),

  "bytes-expected": error(
    "pointers",
    "`~keccak256`, `~concat` or a virtual region is given an integer, which has no width.",
    "Give it a width with `~wordsized` or `~sizedN`, or write hex with an even number of digits, in quotes.",
  ),
  "unknown-variable": error(
    "pointers",
    "An expression uses a variable that is not in scope.",
    "Correct the name, or `define` it around this place. In a template, add it to `expect`.",
  ),
  "undeclared-variable": byRuling(
    "template-scope",
    warning(
      "pointers",
      "A template uses a variable that it does not `expect`, and works only where that happens to be in scope.",
      "Add the variable to the template's `expect`.",
    ),
  ),
  "missing-variable": error(
    "pointers",
    "A reference lacks a variable that its template expects.",
    "Put the reference inside a `define` that gives the variable a value.",
  ),
  "unknown-region": error(
    "pointers",
    "An expression names a region that does not come before it.",
    "Correct the name, or put the region earlier in a `group`. After `yields`, our evaluator knows only the new name.",
  ),
  "unknown-template": error(
    "pointers",
    "A reference names a template that does not exist.",
    "Correct the name, or add the template to an enclosing `templates` or to the resources' `pointers`.",
  ),
  "no-such-property": byRuling(
    "slot-of-slice",
    error(
      "pointers",
      "`.slot` is asked of a region whose location has no slots.",
      "Use `.offset`, or name a region of the stack, storage or transient storage.",
    ),
  ),
  "circular-reference": error(
    "pointers",
    "A region's property depends on itself through `~this`, or the members of a `define` depend on each other in a cycle.",
    "Move the shared value into a `define` around the region or the scope.",
  ),
  "fragment-past-end": error(
    "pointers",
    "The `offset` and `length` of a virtual region pass the end of its bytes.",
    "Make the expression wider with `~sizedN`, or the fragment shorter.",
  ),
  "division-by-zero": byRuling(
    "division",
    error(
      "pointers",
      "`~quotient` or `~remainder` divides by a literal zero.",
      "Correct the divisor, which is the second operand.",
    ),
  ),
  "too-complex": warning(
    "pointers",
    "Templates refer to each other in too many ways for all to be followed.",
    "Run the pointer against a machine state to test the rest.",
  ),

  "unknown-type": byRuling(
    "type-references",
    error(
      "references",
      "A type reference's `id` is not a key of `types`.",
      "Correct the id, or add the type to the resources' `types`.",
    ),
  ),
  "unknown-source": error(
    "references",
    "A source range names a source that the compilation does not have.",
    "Use the `id` of one of the compilation's sources. For generated code, list its source too, or leave out `code`.",
  ),
  "unknown-compilation": error(
    "references",
    "A program names another compilation than the one that comes with it.",
    "Use the compilation's `id`, and take all documents from one run of the compiler.",
  ),
  "repeated-source-id": error(
    "references",
    "Two sources of a compilation have the same `id`.",
    "Give each source an id of its own.",
  ),
  "repeated-source-path": warning(
    "references",
    "Two sources of a compilation have the same `path`.",
    "List each file once, or make the paths tell them apart.",
  ),
  "range-past-end": byRuling(
    "range-bounds",
    error(
      "references",
      "A source range runs past the end of its source.",
      "Count bytes of the source as the compilation holds it, and give a length, not an end.",
    ),
  ),
  "range-splits-character": byRuling(
    "range-bounds",
    error(
      "references",
      "A source range starts or ends inside a character.",
      "Count bytes in the source's encoding, not characters or UTF-16 code units.",
    ),
  ),
  "unknown-encoding": error(
    "references",
    "An `encoding` is not a label of the WHATWG Encoding Standard.",
    "Use a label such as `utf-8`, `utf-16le` or `windows-1252`.",
  ),

  "offset-order": byRuling(
    "instruction-order",
    error(
      "programs",
      "An instruction's `offset` is not past the instruction before it.",
      "List each instruction once, in order, at its byte offset. A `PUSH` takes up its data's bytes too.",
    ),
  ),
  "operation-mismatch": error(
    "programs",
    "An instruction disagrees with the bytecode at its offset. Arguments on an opcode that takes none are only a warning.",
    "Emit the program from the final bytecode, after optimising and after fixing jump targets.",
  ),
  "wrong-environment": error(
    "programs",
    "A program's `environment` disagrees with the compiler's output that it sits under.",
    "Write `create` for the creation bytecode and `call` for the deployed one, and see that the two programs have not changed places.",
  ),
  "repeated-invoke": error(
    "programs",
    "An `invoke` is repeated on a later instruction of the function's body.",
    "Put it on the body's first instruction only. By our ruling, the JUMP that lands there may have it too.",
  ),
  "repeated-return": error(
    "programs",
    "A `return` is repeated on consecutive instructions.",
    "Put it on the body's last instruction only.",
  ),
  "repeated-activation": error(
    "programs",
    "Two different invokes of a program have the same `activation`.",
    "Give each invoke a value of its own, each inlined copy of a function too, and repeat it on that invoke's `return` or `revert`.",
  ),
  "repeated-context-name": warning(
    "programs",
    "Two contexts of a program have the same `name`.",
    "Give each a name of its own. For text that may repeat, use `remark`.",
  ),
  "repeated-identifier": warning(
    "programs",
    "Two variables in one list have the same `identifier`, and no `declaration` tells them apart.",
    "List each variable once. Where one shadows another, give both their `declaration`.",
  ),

  "order-dependent-define": warning(
    "versions",
    "A member of a `define` uses a name that both an outer variable and a later member have. The drafts disagree on which one it means.",
    "Split the `define` into two nested ones, or rename the later member. `upgrade --to 0.1.0-draft.3` rewrites a draft.2 pointer so that it keeps its meaning.",
  ),
  "mixed-versions": error(
    "versions",
    "The stamps of one compilation name different versions.",
    "Take all documents from one run of the compiler.",
  ),
  "newer-version": warning(
    "versions",
    "A stamp names a newer version of the format than the one that the file was checked by.",
    "Check by that version, with a newer checker if need be, before acting on the other problems: the format may have changed.",
  ),
  "older-version": warning(
    "versions",
    "A stamp names an older version of the format than the one that the file was checked by.",
    "Emit the current version. The `upgrade` command converts a file.",
  ),
  "missing-stamp": warning(
    "versions",
    "A program outside an `info` has no stamp.",
    "Add `ethdebug`, with the `schema` and the `version` that the program follows.",
  ),
  "needless-stamp": warning(
    "versions",
    "A program inside an `info` has a stamp of its own.",
    "Remove the program's `ethdebug`: the stamp of the `info` covers it.",
  ),
};

export type RuleName = keyof typeof table;

/** Every rule that `check`, `checkValue` and `validate` report, by topic. */
export const rules: Readonly<Record<RuleName, Rule>> = table;
