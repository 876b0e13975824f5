import "./Till.sol";

contract Shop {
  enum Outcome { Paid, Refused }

  Till immutable till = new Till();
  Outcome[] sales;

  function buy(uint64 price) external {
    try till.take(msg.sender, price) {
      sales.push(Outcome.Paid);
    } catch {
      sales.push(Outcome.Refused);
    }
  }
}
