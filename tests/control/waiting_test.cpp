#include <gmock/gmock.h>

#include "control/controller.h"

namespace footfall::control {
namespace {

using protocol::Message;

/// A controller whose slow jobs wait until they are told to finish, and whose engine never runs.
class Waiting : public testing::Test, public Host {
 protected:
  std::int64_t now() override { return 0; }
  void in_background(const std::function<void()>& job, const std::function<void()>& then) override {
    job();
    jobs_.push_back(then);
  }

  void finish_jobs() {
    for (; !jobs_.empty(); jobs_.pop_front()) jobs_.front()();
  }
  void send(std::vector<Message> bundle, const std::string& sender = "a") {
    controller_.receive({std::move(bundle)}, std::make_shared<LocalSender>(sender));
  }
  float value_of(protocol::Address address) {
    return controller_.conductor().answer({{.address = address}}).number();
  }
  bool muted() { return value_of(protocol::Address::kMasterMute) != 0.0F; }

  std::deque<std::function<void()>> jobs_;
  config::Settings settings_ = config::Draft().finish();
  engine::Mailbox mailbox_;
  Controller controller_{settings_, mailbox_, *this};
};

const Message kScene{"/soundscape/scene", {"none"}};

TEST_F(Waiting, AMuteDoesNotWaitForTheSceneInItsBundle) {
  send({kScene, {"/master/mute", {1}}});
  EXPECT_TRUE(muted());
}

TEST_F(Waiting, AnUnmuteWaitsForItsSceneAndGivesWayToALaterMute) {
  send({{"/master/mute", {1}}});
  send({kScene, {"/master/mute", {0}}});
  EXPECT_TRUE(muted());
  finish_jobs();
  EXPECT_FALSE(muted());

  send({kScene, {"/master/mute", {0}}});
  send({{"/master/mute", {1}}}, "b");
  finish_jobs();
  EXPECT_TRUE(muted());
}

TEST_F(Waiting, TheLastOfTheMailboxIsForQuietSendersAndTheVeryLastForTheMute) {
  const std::vector<Message> bundle(1000, {"/master/gain", {-1}});
  for (int count = 0; count < 40; ++count) send(bundle, "flood");
  send({{"/master/gain", {-2}}}, "quiet");
  send(bundle, "flood");
  EXPECT_EQ(value_of(protocol::Address::kMasterGain), -2.0F);

  for (int count = 0; count < 10; ++count) send(bundle, std::to_string(count));
  send({{"/master/gain", {-3}}, {"/master/mute", {1}}}, "quiet");
  EXPECT_EQ(value_of(protocol::Address::kMasterGain), -1.0F);
  EXPECT_TRUE(muted());
}

}  // namespace
}  // namespace footfall::control
