$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/materials/source-range
title: ethdebug/format/materials/source-range
description: |
  A span of bytes in one source, or the whole source.

  It tells a debugger which text to highlight for an instruction or a
  declaration.
type: object
properties:
  source:
    description: The source that the range lies in.
    $ref: schema:ethdebug/format/materials/reference
  compilation:
    description: |
      The compilation that the source belongs to. Source ids are unique only
      within a compilation, so give it when several could be meant.
    $ref: schema:ethdebug/format/materials/reference
  range:
    description: The bytes that are meant. Without it, the whole source is.
    type: object
    properties:
      offset:
        description: How many bytes of the source come before the range.
        $ref: schema:ethdebug/format/data/value
      length:
        description: How many bytes the range covers.
        $ref: schema:ethdebug/format/data/value
    required: [offset, length]
    additionalProperties: false
required: [source]
additionalProperties: false
examples:
  # The 13 bytes of `uint256 total`, 21 bytes into source 0
  - source: { id: 0 }
    range: { offset: 21, length: 13 }
  # A whole source of a named compilation
  - compilation: { id: "vault-9f2c41d7" }
    source: { id: 1 }
