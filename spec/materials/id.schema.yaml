$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/materials/id
title: ethdebug/format/materials/id
description: |
  A number or string that identifies a source or a compilation, so that other
  data can refer to it.
type: [number, string]
examples:
  # A source's index in its compilation
  - 0
  # A digest of a compilation's inputs
  - "vault-9f2c41d7"
