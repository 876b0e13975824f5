// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

contract Notebook {
    // Up to 31 bytes lie in the slot itself, beside their length.
    // More than that move to slots that start at the slot's hash.
    string public title;
    bytes text;

    function rename(string calldata name) public {
        title = name;
    }

    function write(string calldata words) public returns (uint256) {
        text = bytes.concat(text, bytes(words));
        return text.length;
    }
}
// ----
// # A string is its offset, its length and its bytes. #
// write(string): 0x20, 5, "hello" -> 5
// rename(string): 0x20, 11, "Field notes"
// title() -> 0x20, 11, "Field notes"
// rename(string): 0x20, 43, "Field notes on the birds of the ", "salt meadow"
