$schema: https://json-schema.org/draft/2020-12/schema
$id: schema:ethdebug/format/materials/source
title: ethdebug/format/materials/source
description: |
  One input of a compilation, with its full text.

  The text is part of the debug data because the file on disk may have changed,
  or may never have been on the machine where the debugger runs.
type: object
properties:
  id:
    description: |
      The id by which source ranges refer to this source. It must be unique
      within the compilation.
    $ref: schema:ethdebug/format/materials/id
  path:
    description: |
      The name under which the compiler knew the source. It should be unique
      within the compilation, and need not exist in any file system.
    type: string
  contents:
    description: The whole text of the source.
    type: string
  language:
    description: The language of the text, such as `Solidity`, `Vyper` or `Yul`.
    type: string
  encoding:
    description: |
      The encoding of the original file, required if that was not UTF-8. Source
      ranges count the original's bytes, so a debugger needs it to find them
      in `contents`.
    $ref: schema:ethdebug/format/materials/encoding
    default: utf-8
required: [id, path, contents, language]
additionalProperties: false
examples:
  # A Solidity file in UTF-8
  - id: 0
    path: contracts/Vault.sol
    language: Solidity
    contents: |
      contract Vault {
          uint256 total;
      }
  # A file that was saved in another encoding
  - id: 1
    path: contracts/Fees.sol
    language: Solidity
    encoding: windows-1252
    contents: |
      // Fees are in €
      uint256 constant FEE = 3;
