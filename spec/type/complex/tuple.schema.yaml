$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/complex/tuple
title: ethdebug/format/type/complex/tuple
description: |
  An ordered group of values that has no declaration of its own, such as a
  function's parameters or its results.
type: object
properties:
  kind:
    description: Identifies the type as `tuple`.
    const: tuple
  class:
    description: May be omitted, since the kind implies it.
    const: complex
  contains:
    description: The elements, in order. The list may be empty.
    type: array
    items:
      $ref: schema:ethdebug/format/type/wrapper
      properties:
        name:
          description: The element's name, if it has one.
          type: string
required: [kind, contains]
examples:
  # The results of a function that `returns (bool ok, bytes memory)`
  - kind: tuple
    contains:
      - name: ok
        type: { kind: bool }
      - type: { kind: bytes }
  # The parameters of a function that takes none
  - kind: tuple
    contains: []
