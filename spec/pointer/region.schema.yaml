$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/pointer/region
title: ethdebug/format/pointer/region
description: |
  One unbroken run of bytes, in one of the EVM's seven data locations or
  computed by the pointer.

  The `location` decides how the bytes are addressed. The stack, storage and
  transient storage hold words, so their regions give a `slot`. Memory,
  calldata, return data and code hold plain bytes, so their regions give an
  `offset` and a `length`. A virtual region gives an `expression` for its bytes.
type: object
properties:
  location:
    description: Where the bytes are. It selects the region's form.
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
  # An `address` in the low 20 bytes of storage slot 0 [state: packed]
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
