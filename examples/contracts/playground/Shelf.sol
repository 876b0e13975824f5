// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

contract Shelf {
    error SoldOut(uint256 wanted, uint256 left);

    uint8 public stock = 10;
    uint256 public orders;

    function order(uint8 count) public {
        // This write is undone if a check below fails.
        orders += 1;
        require(count > 0, "order at least one");
        take(count);
    }

    function restock(uint8 count) public {
        stock += count;
    }

    function take(uint8 count) internal {
        if (count > stock) revert SoldOut(count, stock);
        stock -= count;
    }
}
// ----
// order(uint8): 3
// order(uint8): 0 -> FAILURE, hex"08c379a0", 0x20, 18, "order at least one"
// restock(uint8): 255 -> FAILURE, hex"4e487b71", 0x11
// orders() -> 1
// order(uint8): 8 -> FAILURE, hex"95d246db", 8, 7
