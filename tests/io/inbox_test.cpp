#include "io/network/inbox.h"

#include <gmock/gmock.h>

#include <thread>

namespace footfall::io {
namespace {

class InboxTest : public testing::Test {
 protected:
  void put(const control::SenderPtr& sender, const protocol::Message& message) {
    inbox_.put(sender, encode_message(message));
    ++put_;
  }
  void flood(const control::SenderPtr& sender) {
    for (int count = 0; count < 40000; ++count) put(sender, {"/walker/1/left/force", {count}});
  }
  void deliver_all() { reactor_.run(); }

  std::ptrdiff_t place_of(const protocol::Message& message) const {
    return std::find(taken_.begin(), taken_.end(), message) - taken_.begin();
  }
  static control::SenderPtr sender() { return std::make_shared<control::LocalSender>("test"); }

  std::vector<protocol::Message> taken_;
  std::int64_t put_ = 0;
  Reactor reactor_;
  Inbox inbox_{reactor_, [this](const protocol::Packet& packet, const control::SenderPtr&) {
                 taken_.push_back(packet.messages.at(0));
                 if (std::ssize(taken_) + inbox_.lost() == put_) reactor_.stop();
               }};
};

TEST_F(InboxTest, KeepsTheOrderOfMessagesThatEachComeFromANewPort) {
  for (int count = 0; count < 250; ++count) put(sender(), {"/marker", {count}});
  deliver_all();
  ASSERT_EQ(taken_.size(), 250);
  for (int count = 0; count < 250; ++count) EXPECT_EQ(place_of({"/marker", {count}}), count);
}

TEST_F(InboxTest, AFloodLosesItsOwnOldestPacketsAndHoldsUpNoOther) {
  const control::SenderPtr quiet = sender();
  put(quiet, {"/before", {}});
  flood(sender());
  put(quiet, {"/after", {}});
  deliver_all();
  EXPECT_GT(inbox_.lost(), 10000);
  EXPECT_GT(taken_.size(), 15000);
  EXPECT_EQ(place_of({"/before", {}}), 0);
  EXPECT_LT(place_of({"/after", {}}), 5000);
  EXPECT_EQ(taken_.back(), (protocol::Message{"/walker/1/left/force", {39999}}));
}

TEST_F(InboxTest, TheMutesOfTheFloodItselfAreKeptAndGoFirstInTheirOrder) {
  const control::SenderPtr flooder = sender();
  put(flooder, {"/master/mute", {0}});
  flood(flooder);
  put(flooder, {"/unity/master/mute", {1}});
  std::this_thread::sleep_for(2 * Inbox::kBehind);
  deliver_all();
  EXPECT_GT(inbox_.lost(), 10000);
  EXPECT_EQ(place_of({"/master/mute", {0}}), 0);
  EXPECT_EQ(place_of({"/unity/master/mute", {1}}), 1);
}

}  // namespace
}  // namespace footfall::io
