$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/type/specifier
title: ethdebug/format/type/specifier
description: |
  Either a type that is written in place, or a reference to one.

  The format accepts this wherever it needs a type, so a compiler can choose
  each time.
type: object
if:
  required: [id]
then:
  $ref: schema:ethdebug/format/type/reference
else:
  $ref: schema:ethdebug/format/type
examples:
  # Solidity's `bytes32`, written in place
  - kind: bytes
    size: 32
  # The same type, by reference
  - id: t_bytes32
