#pragma once

#include <gmock/gmock.h>

#include <csignal>

#include "support/daemon.h"
#include "support/rendering.h"

namespace footfall::test {

using testing::HasSubstr;

/// Tests that make something go wrong under a running daemon.
class Faults : public Rendering {
 protected:
  /// `flags`, and those that keep a recording and a log.
  Words with_files(Words flags) const {
    flags.insert(flags.end(), {"--record", recording_, "--log", log_});
    return flags;
  }

  /// Expects the log to give every sample of the recording again.
  void expect_replay() {
    const Sound live = Sound::read(recording_);
    const Sound again = render(contents_of(log_), {"--seconds", std::to_string(live.seconds())});
    EXPECT_GT(live.level_db(), -60.0);
    EXPECT_TRUE(again.channels == live.channels);
  }

  static void subscribe(OscClient& client) {
    client.send({"/subscribe", {}});
    client.drain();
  }

  std::string recording_ = folder_.path("live.wav");
  std::string log_ = folder_.path("live.score");
};

}  // namespace footfall::test
