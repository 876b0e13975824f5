$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region
title: ethdebug/format/pointer/region
description: |
  One contiguous range of bytes, in one of the EVM's seven data locations or
  computed by the pointer.

  It is the simplest pointer, and every other pointer is built from regions.
type: object
properties:
  location:
    description: Where the bytes are. It decides which other fields the region has.
    enum:
      [stack, memory, storage, calldata, returndata, transient, code, virtual]
required: [location]
allOf:
  - if:
      properties: { location: { const: stack } }
      required: [location]
    then:
      $ref: schema:ethdebug/format/pointer/region/stack
  - if:
      properties: { location: { const: memory } }
      required: [location]
    then:
      $ref: schema:ethdebug/format/pointer/region/memory
  - if:
      properties: { location: { const: storage } }
      required: [location]
    then:
      $ref: schema:ethdebug/format/pointer/region/storage
  - if:
      properties: { location: { const: calldata } }
      required: [location]
    then:
      $ref: schema:ethdebug/format/pointer/region/calldata
  - if:
      properties: { location: { const: returndata } }
      required: [location]
    then:
      $ref: schema:ethdebug/format/pointer/region/returndata
  - if:
      properties: { location: { const: transient } }
      required: [location]
    then:
      $ref: schema:ethdebug/format/pointer/region/transient
  - if:
      properties: { location: { const: code } }
      required: [location]
    then:
      $ref: schema:ethdebug/format/pointer/region/code
  - if:
      properties: { location: { const: virtual } }
      required: [location]
    then:
      $ref: schema:ethdebug/format/pointer/region/virtual
examples:
  # `address owner`, in the low 20 bytes of storage slot 0 [state: packed]
  - name: owner
    location: storage
    slot: 0
    offset: 12
    length: 20
  # Solidity's free memory pointer [state: memory-array]
  - name: free-memory
    location: memory
    offset: "0x40"
    length: ~wordsize
