$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/materials/compilation
title: ethdebug/format/materials/compilation
description: |
  One run of a compiler: which compiler it was, its settings and every source it
  read.

  A debugger takes the source text from here, and the rest says how to reproduce
  the run.
type: object
properties:
  id:
    description: |
      Identifies the compilation. It should not change unless the inputs do,
      so a hash of the compiler, settings and sources serves well.
    $ref: schema:ethdebug/format/materials/id
  compiler:
    description: The compiler that ran.
    type: object
    properties:
      name:
        description: The compiler's name, such as `solc`.
        type: string
      version:
        description: The compiler's version, in its own notation.
        type: string
    required: [name, version]
    additionalProperties: false
  sources:
    description: The sources that were compiled. No two may share an `id`.
    type: array
    items:
      $ref: schema:ethdebug/format/materials/source
  settings:
    description: The compiler's settings, in whatever shape the compiler uses.
required: [id, compiler, sources]
additionalProperties: false
examples:
  # One Solidity file, compiled without the optimizer
  - id: "vault-9f2c41d7"
    compiler: { name: solc, version: 0.8.39 }
    settings:
      viaIR: true
      optimizer: { enabled: false }
    sources:
      - id: 0
        path: contracts/Vault.sol
        language: Solidity
        contents: |
          contract Vault {
              uint256 total;
          }
