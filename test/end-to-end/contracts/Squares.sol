// SPDX-License-Identifier: MIT
pragma solidity ^0.8.39;

contract Squares {
    function run() external returns (uint256[] memory) {
        uint256[] memory squares = new uint256[](3);
        assembly { tstore(0, squares) } // Start watching this address.
        fill(squares);
        assembly { tstore(0, 0) } // Stop.
        return squares;
    }

    function fill(uint256[] memory items) internal pure {
        for (uint256 i = 0; i < items.length; i++) {
            items[i] = (i + 1) * (i + 1);
        }
    }
}
