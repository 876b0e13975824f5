contract Counter {
    uint256 count;

    function increment() external {
        count += 1;
    }
}
