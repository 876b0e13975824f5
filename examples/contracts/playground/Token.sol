// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

import "./Ledger.sol";

contract Token is Ledger {
    string public symbol = "PEBBLE";
    // An immutable lies in the code, and not in storage.
    uint256 public immutable totalSupply;

    constructor(uint256 supply) {
        totalSupply = supply;
        balanceOf[msg.sender] = supply;
        emit Transfer(address(0), msg.sender, supply);
    }

    function transfer(address to, uint256 amount) public returns (bool) {
        move(msg.sender, to, amount);
        return true;
    }
}
// ----
// constructor(): 1000
// transfer(address,uint256): 0xa11ce, 250 -> true
// balanceOf(address): 0xa11ce -> 250
// transfer(address,uint256): 0xb0b, 40 -> true
