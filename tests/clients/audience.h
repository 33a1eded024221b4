#pragma once

#include <gtest/gtest.h>

#include "protocol/text.h"
#include "support/daemon.h"

namespace footfall::test {

/// The rows of an `--events` file in which a foot lands, as their cells.
inline std::vector<Words> landings_in(const std::string& events_file) {
  const std::string text = contents_of(events_file);
  std::vector<Words> rows;
  for (const std::string_view line : protocol::split(text, '\n')) {
    const std::vector<std::string_view> cells = protocol::split(line, ',');
    if (cells.size() > 3 && cells[3] == "down") rows.emplace_back(cells.begin(), cells.end());
  }
  return rows;
}

/// A real daemon, for a client to walk in front of.
class Audience : public testing::Test {
 protected:
  /// Stops the daemon, and returns the feet that landed in it, in order.
  std::string feet_heard() {
    EXPECT_EQ(daemon_.status("refused"), 0);
    daemon_.play_for(0.05);
    EXPECT_EQ(daemon_.stop(), 0);
    const Outcome render =
        run(footfall({"render", folder_.path("log.score"), "-o", folder_.path("out.wav"),
                      "--events", folder_.path("events.csv")}));
    EXPECT_EQ(render.status, 0) << render.errors;
    std::string feet;
    for (const Words& row : landings_in(folder_.path("events.csv"))) feet += row[2] + ' ';
    return feet;
  }

  /// Every client here walks the same four steps, in its own axes and types.
  void expect_the_walk() {
    OscClient asker(daemon_.port());
    const protocol::Message position = asker.ask("/listener/position");
    EXPECT_NEAR(number_in(position, 0), 1.0, 1e-4);
    EXPECT_NEAR(number_in(position, 1), 2.0, 1e-4);
    EXPECT_NEAR(number_in(position, 2), 1.5, 1e-4);
    EXPECT_NEAR(number_in(asker.ask("/listener/yaw")), 90.0, 0.01);
    EXPECT_EQ(asker.ask("/walker/1/surface").arguments.at(0), protocol::Argument("gravel"));
    EXPECT_EQ(feet_heard(), "left right left right ");
  }

  ScratchFolder folder_;
  Daemon daemon_{{"--layout", "mono", "--log", folder_.path("log.score")}};
  std::string port_ = std::to_string(daemon_.port());
};

}  // namespace footfall::test
