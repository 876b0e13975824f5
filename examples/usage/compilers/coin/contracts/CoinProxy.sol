// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC1967Proxy} from "@openzeppelin/contracts/proxy/ERC1967/ERC1967Proxy.sol";
import {Coin} from "./Coin.sol";

contract CoinProxy is ERC1967Proxy {
    constructor()
        ERC1967Proxy(address(new Coin()), abi.encodeCall(Coin.initialize, (msg.sender, 1000)))
    {}
}
// ----
// transfer(address,uint256): 0xa11ce, 250 -> true
// balanceOf(address): 0xa11ce -> 250
