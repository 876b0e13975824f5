$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/transform
title: ethdebug/format/program/context/transform
description: |
  Records which optimizations shaped an instruction.

  Optimized code often does not look like its source, and this lets a debugger
  explain the difference.
type: object
properties:
  transform:
    description: |
      Labels in any order. The known ones are `inline`, `tailcall`, `fold` and
      `coalesce`; a tool keeps any other as it is. Repeats count: `inline` twice
      means two levels of inlining.
    type: array
    minItems: 1
    items:
      type: string
      minLength: 1
required: [transform]
examples:
  # An instruction in the body of a function that was inlined
  - transform: [inline]
  # A constant that was computed at compile time, inside an inlined function
  - transform: [inline, fold]
