$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/reference
title: ethdebug/format/type/reference
description: |
  Stands for a type that is written out elsewhere.

  It saves repeating a type that is used often, and it is the only way to
  describe a type that contains itself.
type: object
properties:
  id:
    description: Identifies the type that is meant.
    type: [string, number]
required: [id]
additionalProperties: false
examples:
  # A type named by a string
  - id: t_uint256
  # A type named by a number
  - id: 12
