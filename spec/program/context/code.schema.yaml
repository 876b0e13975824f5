$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/code
title: ethdebug/format/program/context/code
description: |
  Ties an instruction to the source text that it was compiled from.

  This is what lets a debugger highlight the current line, and step by statement
  instead of by instruction.
type: object
properties:
  code:
    description: The source range, counted in bytes.
    $ref: schema:ethdebug/format/materials/source-range
required: [code]
examples:
  # The nine bytes of the assignment `count = 1`
  - code:
      source: { id: 0 }
      range: { offset: 60, length: 9 }
