$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/program/context/function
title: ethdebug/format/program/context/function
description: |
  The fields that say which function an `invoke`, `return` or `revert` is about.

  A debugger uses them to name each entry of its call stack, and to link it to
  the source.
type: object
properties:
  identifier:
    description: The function's name in the source.
    type: string
    minLength: 1
  declaration:
    description: The source range that declares the function.
    $ref: schema:ethdebug/format/materials/source-range
  type:
    description: The function's type, in full or by reference.
    $ref: schema:ethdebug/format/type/specifier
examples:
  # The function `increment`, and the place where it is declared
  - identifier: increment
    declaration:
      source: { id: 0 }
      range: { offset: 38, length: 34 }
