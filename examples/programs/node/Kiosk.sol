// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

contract Stock {
    uint256 left = 3;

    function take(uint256 count) external {
        require(count <= left, "sold out");
        left -= count;
    }
}

contract Kiosk {
    Stock stock = new Stock();
    uint256 price = 25;
    uint256 missed;
    mapping(address => uint256) bought;

    function order(uint256 count) external {
        try stock.take(count) {
            bought[msg.sender] += count;
        } catch {
            missed += count;
        }
    }
}
