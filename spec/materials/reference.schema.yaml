$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/materials/reference
title: ethdebug/format/materials/reference
description: |
  Refers to a source or a compilation by its id.

  Thousands of instructions come from the same file, so each carries a
  reference and the file's text is stored once.
type: object
properties:
  id:
    description: The `id` of the source or compilation that is meant.
    $ref: schema:ethdebug/format/materials/id
  type:
    description: |
      What the id identifies. It is optional because the field that holds the
      reference usually says so already.
    enum: [compilation, source]
required: [id]
additionalProperties: false
examples:
  # The source with id 0
  - id: 0
  # A reference that says what it refers to
  - id: "vault-9f2c41d7"
    type: compilation
