$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/info/resources
title: ethdebug/format/info/resources
description: |
  The tables of types and pointer templates that a compilation's programs share.

  Programs refer to the entries by name, so each one is written only once.
type: object
properties:
  ethdebug:
    description: The stamp that names this schema and the version of the format.
    $ref: schema:ethdebug/format/data/stamp
    properties:
      schema:
        description: The name of this schema.
        const: ethdebug/format/info/resources
  types:
    description: |
      Types, by name. This handbook looks a type reference's `id` up as a key of
      this table.
    type: object
    additionalProperties:
      $ref: schema:ethdebug/format/type
  pointers:
    description: Pointer templates, by the name that a pointer's `template` gives.
    type: object
    additionalProperties:
      $ref: schema:ethdebug/format/pointer/template
  compilation:
    description: The compiler, settings and sources that the tables came from.
    $ref: schema:ethdebug/format/materials/compilation
required: [ethdebug, types, pointers]
examples:
  # An array type that refers to its item type, and the template for its layout
  - ethdebug: { schema: ethdebug/format/info/resources, version: 0.1.0-draft.3 }
    types:
      uint256: { kind: uint, bits: 256 }
      uint256-array:
        kind: array
        contains:
          type: { id: uint256 }
    pointers:
      uint256-array:
        expect: [slot]
        for:
          group:
            - { name: count, location: storage, slot: slot }
            - list:
                count: { ~read: count }
                each: i
                is:
                  name: item
                  location: storage
                  slot: { ~sum: [{ ~keccak256: [{ ~wordsized: slot }] }, i] }
