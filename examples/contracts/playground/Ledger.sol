// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;

abstract contract Ledger {
    event Transfer(address indexed from, address indexed to, uint256 amount);
    error TooLittle(uint256 held, uint256 needed);

    mapping(address => uint256) public balanceOf;

    function move(address from, address to, uint256 amount) internal {
        uint256 held = balanceOf[from];
        if (held < amount) revert TooLittle(held, amount);
        balanceOf[from] = held - amount;
        balanceOf[to] += amount;
        emit Transfer(from, to, amount);
    }
}
