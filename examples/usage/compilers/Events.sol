contract Jukebox {
    event Played(uint256 indexed track, uint256 coins);

    function playTwo(uint256 first) public {
        emit Played(first, 1);
        emit Played(first + 1, 0);
    }
}
// ----
// playTwo(uint256): 7 ->
// ~ emit Played(uint256,uint256): #7, 1
// ~ emit Played(uint256,uint256): #8, 0
