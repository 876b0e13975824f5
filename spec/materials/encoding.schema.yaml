$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/materials/encoding
title: ethdebug/format/materials/encoding
description: |
  The name of a character encoding, which says how text is stored as bytes.

  It must be a label from the WHATWG Encoding Standard, which are the names that
  JavaScript's `TextDecoder` takes.
type: string
default: utf-8
examples:
  # The default
  - utf-8
  # Two bytes per code unit, low byte first
  - utf-16le
